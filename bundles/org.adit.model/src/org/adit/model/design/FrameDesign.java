package org.adit.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.adit.model.store.Section;
import org.adit.model.structure.Structure;
import org.adit.model.structure.declared.Frame;
import org.adit.model.structure.declared.Kind;
import org.adit.model.structure.parts.Geometry;
import org.adit.model.structure.result.StageForces;
import org.adit.model.structure.translate.FiniteElements;
import org.adit.solver.element.FiniteElement;
import org.adit.solver.element.HingeInteraction;
import org.adit.solver.math.Vector3;

/** The check of the beams, ribs among them, or of the piles over the whole job. */
public final class FrameDesign extends JobDesign<Frame, FrameCapacity> {
    /** What each end keeps, with the signs of {@code list force-end}. */
    public static final List<String> COMPONENTS =
            List.of("force-x", "force-y", "force-z", "moment-x", "moment-y", "moment-z");

    private static final int END = 6;

    /** A loaded element is checked at the ends of this many parts, which finds the peak of a parabola within 0.01 %. */
    private static final int PARTS = 100;

    /** A change of a force below this share of it is rounding. */
    private static final double ROUNDING = 1e-9;

    public FrameDesign(Structure structure, Kind kind) {
        super(structure, kind, Frame.class, "plastic-moment");
    }

    @Override
    boolean isChecked(Frame frame) {
        return FrameCapacity.isChecked(frame);
    }

    @Override
    void store(Frame frame, double[] forces) {
        FiniteElement element = structure.translation().element(frame);
        double[] nodal = element.nodalForces();
        for (int at = 0; at < nodal.length; at += 3) {
            element.axes()
                    .toLocal(Vector3.of(nodal, at))
                    .times(at < END ? -1 : 1)
                    .store(forces, at);
        }
    }

    @Override
    List<Double> section(Frame frame) {
        HingeInteraction surface = FiniteElements.hinges(frame);
        if (!isChecked(frame)) {
            return List.of(1.0);
        }
        // Only a loaded element needs its length, so that the others can share their numbers.
        return isLoaded(forces(frame), 0)
                ? List.of(surface.thrust(), surface.exponent(), surface.momentY(), surface.momentZ(), length(frame))
                : List.of(surface.thrust(), surface.exponent(), surface.momentY(), surface.momentZ());
    }

    @Override
    Optional<FrameCapacity> checkNow(Frame frame) {
        return surface(frame).map(surface -> rate(frame.getId(), surface, forces(frame), 0, length(frame)));
    }

    @Override
    Optional<FrameCapacity> checkThen(StageForces stage, int row, Optional<Frame> frame) {
        double[] numbers = stage.section(row);
        if (numbers.length != 1 && numbers.length != 4 && numbers.length != 5) {
            throw Section.unsound("section");
        }
        double length =
                numbers.length == 5 ? numbers[4] : frame.map(this::length).orElse(0.0);
        return (numbers.length == 1
                        ? frame.flatMap(this::surface)
                        : Optional.of(new HingeInteraction(numbers[0], numbers[1], numbers[2], numbers[3])))
                .map(surface -> rate(stage.elements()[row], surface, stage.forces(), 2 * END * row, length));
    }

    /** Of {@link #COMPONENTS}, over its whole length. */
    public Extremes extremes(Frame frame) {
        double[] now = forces(frame);
        Extremes extremes = new Extremes(Arrays.copyOf(now, END), Arrays.copyOf(now, END));
        along(now, 0, length(frame)).forEach(forces -> extremes.include(forces, 0));
        for (StageForces stage : log.kept()) {
            int row = row(stage, frame);
            if (row >= 0) {
                along(stage.forces(), 2 * END * row, length(frame)).forEach(forces -> extremes.include(forces, 0));
            }
        }
        return extremes;
    }

    @Override
    public Optional<String> leftOut(List<Frame> frames) {
        return frames.stream()
                .filter(this::isChecked)
                .flatMap(frame -> unchecked(frame)
                        .map(lack -> kind() + " element " + frame.getId() + " has no " + lack
                                + " is not checked; set one to check it too")
                        .stream())
                .findFirst();
    }

    /** A moment about an axis without a strength is passed over while it is below 1 % of that about the other, as in a plane frame. */
    private Optional<String> unchecked(Frame frame) {
        HingeInteraction surface = FiniteElements.hinges(frame);
        boolean lacksY = Double.isInfinite(surface.momentY());
        if (Double.isInfinite(surface.thrust())) {
            return Optional.of("plastic-thrust, so its thrust");
        }
        if (lacksY == Double.isInfinite(surface.momentZ())) {
            return Optional.of("plastic-moment, so its bending").filter(lack -> lacksY);
        }
        Extremes extremes = extremes(frame);
        IntToDoubleFunction size = i -> Math.max(-extremes.least()[i], extremes.greatest()[i]);
        String axis = lacksY ? "y" : "z";
        double noise = ROUNDING * surface.thrust() * length(frame);
        return Optional.of("plastic-moment-" + axis + ", so its bending about " + axis)
                .filter(lack -> size.applyAsDouble(lacksY ? 4 : 5) > noise + 0.01 * size.applyAsDouble(lacksY ? 5 : 4));
    }

    private double length(Frame frame) {
        return Geometry.extent(structure.parts(), frame).length();
    }

    /** True if the shear changes from end to end. */
    private static boolean isLoaded(double[] forces, int from) {
        Vector3 first = Vector3.of(forces, from);
        return first.minus(Vector3.of(forces, from + END)).with(0, 0).length() > ROUNDING * first.length();
    }

    /**
     * The forces at end 1, at end 2, and then between them if the element is loaded. A uniform load adds a parabola to the moments:
     * (V₁ − V₂) L ξ (1 − ξ)/2, where dMy/dx = Vz and dMz/dx = −Vy.
     */
    private static List<double[]> along(double[] forces, int from, double length) {
        double[] first = Arrays.copyOfRange(forces, from, from + END);
        double[] second = Arrays.copyOfRange(forces, from + END, from + 2 * END);
        List<double[]> places = new ArrayList<>(List.of(first, second));
        for (int part = isLoaded(forces, from) ? 1 : PARTS; part < PARTS; part++) {
            double share = (double) part / PARTS;
            double[] between = new double[END];
            Arrays.setAll(between, i -> first[i] + share * (second[i] - first[i]));
            between[4] += (first[2] - second[2]) * length * share * (1 - share) / 2;
            between[5] -= (first[1] - second[1]) * length * share * (1 - share) / 2;
            places.add(between);
        }
        return places;
    }

    private double[] forces(Frame frame) {
        double[] forces = new double[2 * END];
        store(frame, forces);
        return forces;
    }

    private Optional<HingeInteraction> surface(Frame frame) {
        return Optional.of(frame).filter(this::isChecked).map(FiniteElements::hinges);
    }

    /** The design forces against the design strengths, where they come nearest to them. */
    private FrameCapacity rate(int element, HingeInteraction surface, double[] forces, int from, double length) {
        FrameCapacity worse = null;
        List<double[]> places = along(forces, from, length);
        for (int place = 0; place < places.size(); place++) {
            double thrust = 0 - factors.action() * places.get(place)[0];
            double aboutY = factors.action() * places.get(place)[4];
            double aboutZ = factors.action() * places.get(place)[5];
            double utilization = factors.steel() * surface.utilization(thrust, aboutY, aboutZ);
            if (worse == null || utilization > worse.utilization()) {
                worse = new FrameCapacity(element, place < 2 ? place + 1 : 0, thrust, aboutY, aboutZ, utilization);
            }
        }
        return worse;
    }
}
