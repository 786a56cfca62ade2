package org.adit.model.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.model.store.Section;
import org.adit.model.structure.Structure;
import org.adit.model.structure.declared.Kind;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.parts.Geometry;
import org.adit.model.structure.result.Resultants;
import org.adit.model.structure.result.StageForces;
import org.adit.solver.fault.ModelException;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;

/** The check of the liners over the whole job. An element that has no strength yet keeps the share of it that its age allows. */
public final class LinerDesign extends JobDesign<Liner, Capacity> {
    /** The numbers of a section that stand before those of its layers, and those of each layer. A residual strength comes last, if any. */
    private static final int HEAD = 3;

    private static final int LAYER = 4;

    public LinerDesign(Structure structure) {
        super(structure, Kind.LINER, Liner.class, "strength-compression");
    }

    @Override
    boolean isChecked(Liner liner) {
        return liner.getStrengthCompression() > 0;
    }

    @Override
    void store(Liner liner, double[] forces) {
        structure.recovery().of(liner, 0, axes(liner).x(), true).store(forces);
    }

    @Override
    List<Double> section(Liner liner) {
        return possibleSection(liner).map(LinerDesign::encode).orElseGet(() -> List.of(gained(liner)));
    }

    @Override
    Optional<Capacity> checkNow(Liner liner) {
        return Capacities.of(structure, liner);
    }

    @Override
    Optional<Capacity> checkThen(StageForces stage, int row, Optional<Liner> liner) {
        double[] numbers = stage.section(row);
        return (numbers.length == 1
                        ? liner.flatMap(found -> Capacities.section(found, numbers[0]))
                        : Optional.of(decode(numbers)))
                .map(section -> factors.check(
                        stage.elements()[row],
                        section,
                        stage.resultants(row, liner.map(this::axes).orElse(Axes.GLOBAL))));
    }

    private double gained(Liner liner) {
        return structure.translation().sections().growth(liner).strength();
    }

    /** A section that cannot be checked does not fail the solve; it is an error when its capacity is asked for. */
    private Optional<CrossSection> possibleSection(Liner liner) {
        try {
            return Capacities.section(structure, liner);
        } catch (ModelException impossible) {
            return Optional.empty();
        }
    }

    /** In the surface axes that the direction gives; zero for those of {@code recover surface}. */
    public Extremes extremes(Liner liner, Vector3 surfaceX) {
        Resultants now = structure.recovery().of(liner, 0, surfaceX, true);
        double[] values = new double[StageForces.WIDTH];
        now.store(values);
        Extremes extremes = new Extremes(values.clone(), values.clone());
        Axes own = axes(liner);
        Axes turn = new Axes(own.toLocal(now.axes().x()), own.toLocal(now.axes().y()), Vector3.Z);
        for (StageForces stage : log.kept()) {
            int row = row(stage, liner);
            if (row >= 0) {
                Resultants then = stage.resultants(row, own);
                new Resultants(
                                now.axes(),
                                then.membrane().toLocal(turn),
                                then.bending().toLocal(turn),
                                turn.toLocal(then.shear()))
                        .store(values);
                extremes.include(values, 0);
            }
        }
        return extremes;
    }

    private Axes axes(Liner liner) {
        return Geometry.axes(structure.parts(), liner);
    }

    private static List<Double> encode(CrossSection section) {
        return Stream.of(
                        DoubleStream.of(section.thickness(), section.compression(), section.tension()),
                        section.layers().stream()
                                .flatMapToDouble(layer ->
                                        DoubleStream.of(layer.area(), layer.offset(), layer.strength(), layer.young())),
                        DoubleStream.of(section.residual()).filter(residual -> residual > 0))
                .flatMap(DoubleStream::boxed)
                .toList();
    }

    private static CrossSection decode(double[] values) {
        int rest = (values.length - HEAD) % LAYER;
        if (rest != 0 && rest != 1) {
            throw Section.unsound("section");
        }
        return new CrossSection(
                values[0],
                values[1],
                values[2],
                rest == 1 ? values[values.length - 1] : 0,
                IntStream.iterate(HEAD, at -> at + LAYER <= values.length, at -> at + LAYER)
                        .mapToObj(at -> new Layer(values[at], values[at + 1], values[at + 2], values[at + 3]))
                        .toList());
    }
}
