package org.adit.model.structure.lining;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.adit.model.group.Group;
import org.adit.model.structure.declared.Joint;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.lining.Seams.Seam;
import org.adit.model.structure.lining.Seams.Side;
import org.adit.model.structure.link.JointProperties;
import org.adit.model.structure.parts.Geometry;
import org.adit.model.structure.parts.Memberships;
import org.adit.model.structure.parts.NodePatch;
import org.adit.model.structure.parts.Parts;
import org.adit.solver.fault.ModelException;
import org.adit.solver.math.Digits;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Lays a pattern of joints over liner elements. Joints follow the sides of elements, so each takes the nearest line of them. */
public final class Segments {
    /** The groups of the links. */
    public static final String JOINTS = "Longitudinal Joints";

    public static final String RING_JOINTS = "Ring Joints";
    public static final String SLOTS = "Slots";

    /** A side runs along the axis if it spans less than this share of its element's angle. */
    private static final double STRAIGHT = 0.2;

    /** An element may reach this share of its length into the next ring. */
    private static final double OVERHANG = 0.05;

    /** Degrees by which a joint may move without a warning. */
    private static final double EXACT = 0.1;

    /**
     * Where the joints lie.
     *
     * @param angles of the longitudinal joints in the ring that starts at the axis's origin
     * @param width of a ring; infinite for one ring without ring joints
     * @param stagger by which every other ring is turned
     */
    public record Layout(TunnelAxis axis, List<Double> angles, double width, double stagger) {}

    private final Parts parts;
    private final List<Liner> liners;
    private final Layout layout;
    private final Seams seams;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** By ring: the angles of its joints, as the mesh has them. */
    private final Map<Integer, double[]> angles = new HashMap<>();

    /** Throws if the mesh cannot take the layout. */
    public Segments(Parts parts, List<Liner> liners, Layout layout) {
        this.parts = parts;
        this.liners = liners;
        this.layout = layout;
        seams = new Seams(parts, liners);
        liners.forEach(this::requireInOneRing);
        liners.stream()
                .collect(Collectors.groupingBy(this::ring, TreeMap::new, Collectors.toList()))
                .forEach((ring, elements) -> angles.put(ring, snap(ring, elements)));
    }

    /** Makes the joints, each with a copy of its law, and returns the warnings. Without rings, the second law is not used. */
    public Set<String> cut(Joint longitudinal, Joint betweenRings) {
        Map<Seam, Joint> cuts = new LinkedHashMap<>();
        JointCutter cutter = new JointCutter(parts, seams);
        for (Liner liner : liners) {
            for (Side side : Seams.sides(liner)) {
                if (isOnJoint(side)) {
                    seams.mirrored(parts, side).ifPresent(seam -> cuts.put(seam, longitudinal));
                }
                seams.of(side).ifPresent(seam -> {
                    Liner other = (seam.first().equals(side) ? seam.second() : seam.first()).liner();
                    if (isOutline(side, other)) {
                        warnings.add(
                                "seen from the axis the liner folds back on itself, so joints may be missing or misplaced; put the origin at the tunnel's centre, and keep the range to one tunnel");
                    }
                    if (ring(other) != ring(liner)) {
                        cuts.put(seam, betweenRings);
                    } else if (isParted(liner, other, side)) {
                        cuts.put(seam, longitudinal);
                    } else if (cutter.isJointed(seam) && isLengthwise(side) && longitudinal.getTravel() == 0) {
                        warnings.add(
                                "these elements have longitudinal joints at other angles already, which stay; to move joints, delete the elements and create them again");
                    }
                });
            }
        }
        if (cuts.isEmpty()) {
            throw new ModelException(
                    "no joint falls inside these liner elements; check the origin, the axis and the angles, which start at the crown");
        }
        cuts.forEach(this::requirePossible);
        cutter.cut(cuts);
        return warnings;
    }

    /** Puts each element into the groups of its ring and of its segment, in slots of those names. */
    public void group() {
        for (Liner liner : liners) {
            double middle = angle(liner);
            double[] joints = angles.get(ring(liner));
            int segment = IntStream.range(0, joints.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> ((middle - joints[i]) % 360 + 360) % 360))
                    .orElseThrow();
            Memberships.assign(liner, new Group("Ring", "Ring " + (ring(liner) + 1)));
            Memberships.assign(liner, new Group("Segment", "Segment " + (segment + 1)));
        }
    }

    private void requirePossible(Seam seam, Joint law) {
        Joint trial = EcoreUtil.copy(law);
        trial.setElement(seam.first().liner().getId());
        trial.setPartner(seam.second().liner().getId());
        JointProperties.fault(parts, trial).ifPresent(fault -> {
            throw new ModelException("liner element " + trial.getElement() + ": " + fault);
        });
    }

    private boolean isOnJoint(Side side) {
        return isLengthwise(side)
                && DoubleStream.of(angles.get(ring(side.liner())))
                        .anyMatch(
                                joint -> Math.abs(TunnelAxis.turn(joint, angle(side))) < STRAIGHT * span(side.liner()));
    }

    /** True if the elements on both sides of a line along the axis lie the same way round from it. */
    private boolean isOutline(Side side, Liner other) {
        return isLengthwise(side)
                && TunnelAxis.turn(angle(side), angle(side.liner())) * TunnelAxis.turn(angle(side), angle(other)) > 0;
    }

    /** A part model stands for a lining that is symmetric, so the joints that fall outside it must be the images of its own. */
    private void doubtSymmetry(List<Liner> elements, List<Side> lines, double[] wanted) {
        DoublePredicate inside = angle -> elements.stream().anyMatch(liner -> spans(liner, angle));
        DoublePredicate jointed =
                angle -> DoubleStream.of(wanted).anyMatch(joint -> Math.abs(TunnelAxis.turn(joint, angle)) < 1);
        for (Side line : lines) {
            if (seams.mirrored(parts, line).isPresent()) {
                DoubleStream.of(wanted)
                        .filter(inside.negate())
                        .filter(joint -> inside.and(jointed.negate()).test(2 * angle(line) - joint))
                        .findFirst()
                        .ifPresent(joint ->
                                warnings.add("the joints are not symmetric about the plane at " + degrees(angle(line))
                                        + ", so the model stands for another pattern, without the joint at "
                                        + degrees(joint) + "; turn the pattern, or model both sides"));
            }
        }
    }

    private boolean isParted(Liner liner, Liner other, Side side) {
        double from = angle(liner);
        double span = TunnelAxis.turn(from, angle(other));
        for (double joint : angles.get(ring(liner))) {
            double share = TunnelAxis.turn(from, joint) / span;
            if (share > 0 && share < 1) {
                if (!isLengthwise(side)) {
                    throw noLine(joint, liner);
                }
                return true;
            }
        }
        return false;
    }

    private double[] snap(int ring, List<Liner> elements) {
        List<Side> lines = elements.stream()
                .flatMap(liner -> Seams.sides(liner).stream())
                .filter(this::isLengthwise)
                .toList();
        double[] snapped = layout.angles().stream()
                .mapToDouble(angle -> TunnelAxis.turn(0, angle + Math.floorMod(ring, 2) * layout.stagger()))
                .toArray();
        doubtSymmetry(elements, lines, snapped);
        for (int i = 0; i < snapped.length; i++) {
            double wanted = snapped[i];
            Optional<Liner> holder =
                    elements.stream().filter(liner -> spans(liner, wanted)).findFirst();
            if (holder.isEmpty()) {
                continue;
            }
            Side line = lines.stream()
                    .min(Comparator.comparingDouble(side -> Math.abs(TunnelAxis.turn(wanted, angle(side)))))
                    .filter(side -> Math.abs(TunnelAxis.turn(wanted, angle(side))) <= span(holder.get()))
                    .orElseThrow(() -> noLine(wanted, holder.get()));
            snapped[i] = angle(line);
            if (seams.of(line).isEmpty() && seams.mirrored(parts, line).isEmpty()) {
                warnings.add(
                        "the joint at " + degrees(wanted)
                                + " falls on the edge of the liner or on a junction, and is not made; if a plane of symmetry lies there, give 'structure node fix symmetry' before this command");
            } else if (Math.abs(TunnelAxis.turn(wanted, snapped[i])) > EXACT) {
                warnings.add("the joint at " + degrees(wanted) + " is made at " + degrees(snapped[i])
                        + ", on the nearest sides of elements; to have it exact, give the grid a line there");
            }
            for (int j = 0; j < i; j++) {
                if (Math.abs(TunnelAxis.turn(snapped[j], snapped[i])) < STRAIGHT * span(holder.get())) {
                    throw new ModelException("two joints fall on the same sides of elements, at " + degrees(snapped[i])
                            + "; give fewer joints, or use smaller elements");
                }
            }
        }
        return snapped;
    }

    private void requireInOneRing(Liner liner) {
        DoubleSummaryStatistics stations = liner.getNodes().stream()
                .mapToDouble(node -> layout.axis().station(parts.position(node)))
                .summaryStatistics();
        double slack = OVERHANG * (stations.getMax() - stations.getMin());
        double start = ring(liner) * layout.width();
        if (Double.isFinite(layout.width())
                && (stations.getMin() < start - slack || stations.getMax() > start + layout.width() + slack)) {
            throw new ModelException(
                    "liner element " + liner.getId() + " reaches from " + Digits.of(stations.getMin()) + " to "
                            + Digits.of(stations.getMax())
                            + " along the axis, across a ring joint; make ring-width a multiple of the elements' length, and put the origin at the start of a ring; on a curve, give 'alignment'");
        }
    }

    private ModelException noLine(double angle, Liner near) {
        return new ModelException(
                "no line of element sides runs along the axis at " + degrees(angle)
                        + ", near liner element " + near.getId()
                        + "; check the origin and the axis, or on a curve give 'alignment', and keep the range to the part of the lining that has such lines");
    }

    private int ring(Liner liner) {
        return Double.isFinite(layout.width())
                ? (int) Math.floor(layout.axis().station(Geometry.centroid(parts, liner)) / layout.width())
                : 0;
    }

    private boolean isLengthwise(Side side) {

        return Math.abs(TunnelAxis.turn(angle(side.node(0)), angle(side.node(1)))) < STRAIGHT * span(side.liner())
                && Math.abs(side.chord(parts)
                                .unit()
                                .dot(layout.axis()
                                        .through(parts.position(side.node(0)))
                                        .tangent()))
                        > NodePatch.FOLD;
    }

    private boolean spans(Liner liner, double angle) {
        DoubleSummaryStatistics turns = turns(liner);
        double turn = TunnelAxis.turn(angle(liner), angle);
        return turn > turns.getMin() - EXACT && turn < turns.getMax() + EXACT;
    }

    private double span(Liner liner) {
        return turns(liner).getMax() - turns(liner).getMin();
    }

    /** From the centroid to each node. */
    private DoubleSummaryStatistics turns(Liner liner) {
        double middle = angle(liner);
        return liner.getNodes().stream()
                .mapToDouble(node -> TunnelAxis.turn(middle, angle(node)))
                .summaryStatistics();
    }

    private double angle(Liner liner) {
        return layout.axis().angle(Geometry.centroid(parts, liner));
    }

    /** Between those of its ends, since on a curve its middle lies inside the arc. */
    private double angle(Side side) {
        double first = angle(side.node(0));
        return TunnelAxis.turn(0, first + TunnelAxis.turn(first, angle(side.node(1))) / 2);
    }

    private double angle(Node node) {
        return layout.axis().angle(parts.position(node));
    }

    private static String degrees(double angle) {
        return Digits.of(Math.round(100 * angle) / 100.0) + "°";
    }
}
