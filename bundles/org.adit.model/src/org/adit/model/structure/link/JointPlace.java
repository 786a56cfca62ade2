package org.adit.model.structure.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.adit.model.structure.declared.Joint;
import org.adit.model.structure.declared.Link;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.parts.Geometry;
import org.adit.model.structure.parts.NodePatch;
import org.adit.model.structure.parts.Parts;
import org.adit.model.structure.parts.Twins;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;

/**
 * The ends of joints that meet where one of them lies. Their links close loops: two run between the same twins, and three where a
 * longitudinal joint meets a ring joint. Stiff springs in a loop would lock in a force if they measured one slip in different
 * directions, so the ends of a place share their axes as far as they can, and one spin.
 *
 * @param inLine those of its own sort, itself among them
 * @param crossing for a longitudinal joint or a slot, the ends of ring joints
 * @param elements the ids of the nodes of each element beside any of them
 * @param fixed the bits of the translations in which its source is fixed
 */
public record JointPlace(
        JointEnd end, List<JointEnd> inLine, List<JointEnd> crossing, List<int[]> elements, int fixed) {
    /** Directions within this many radians of being parallel, or at a right angle, are meant to be so. */
    private static final double SQUARE = 0.05;

    public static JointPlace of(Link link) {
        List<JointEnd> inLine = new ArrayList<>();
        List<JointEnd> crossing = new ArrayList<>();
        Map<Integer, int[]> elements = new TreeMap<>();
        for (Node twin : Twins.of(link.getSource())) {
            for (Link other : twin.getLinks()) {
                Joint joint = other.getJoint();
                if (joint != null) {
                    JointEnd end = JointEnd.of(other);
                    elements.put(joint.getElement(), end.element());
                    elements.put(joint.getPartner(), end.partner());
                    if (joint.isBetweenRings() == link.getJoint().isBetweenRings()) {
                        inLine.add(end);
                    } else if (joint.isBetweenRings()) {
                        crossing.add(end);
                    }
                }
            }
        }
        return new JointPlace(
                JointEnd.of(link),
                inLine,
                crossing,
                List.copyOf(elements.values()),
                link.getSource().getFixity() & 7);
    }

    /** For the translations: those of its end, turned to the directions that the place shares. */
    public Axes axes(Parts parts) {
        Axes own = end.axes(parts);
        if (end.isMirrored()) {
            return own;
        }
        Vector3 x = mean(parts, inLine, 0, own.x());
        if (!crossing.isEmpty()) {
            Vector3 lengthwise =
                    mean(parts, crossing, 0, crossing.getFirst().axes(parts).x());
            x = Math.abs(x.dot(lengthwise)) < SQUARE ? x.across(lengthwise).unit() : x;
        }
        x = x.across(held(parts)).unit();
        Vector3 y = mean(parts, inLine, 1, own.y()).across(x).unit();
        return new Axes(x, y, x.cross(y));
    }

    /**
     * The direction along the joint in which a plane of symmetry holds it; zero where there is none. The elements on one side of such a plane
     * may shear, but with their images they do not turn the joint out of it.
     */
    private Vector3 held(Parts parts) {
        Axes node = parts.axes(end.element()[end.corner()]);
        Axes own = end.axes(parts);
        return IntStream.range(0, 3)
                .filter(i -> fixed != 7 && (fixed >> i & 1) != 0)
                .mapToObj(node::get)
                .filter(axis -> Math.abs(axis.dot(own.y())) > NodePatch.FOLD && Math.abs(axis.dot(own.x())) < SQUARE)
                .findFirst()
                .orElse(Vector3.ZERO);
    }

    /** Of the x of those joints that run on without a fold, or of the y of those that run on straight. */
    private static Vector3 mean(Parts parts, List<JointEnd> ends, int axis, Vector3 like) {
        Vector3 sum = Vector3.ZERO;
        for (JointEnd end : ends) {
            Vector3 direction = end.axes(parts).get(axis);
            double cosine = direction.dot(like);
            boolean runsOn = axis == 0
                    ? Math.abs(cosine) > NodePatch.FOLD
                    : direction.cross(like).length() < SQUARE;
            sum = runsOn ? sum.plus(direction.times(Math.signum(cosine))) : sum;
        }
        return sum.unit();
    }

    /**
     * How an arm a that turns with the mean spin ω of its elements moves along a direction: (ω × a)·d, as a coefficient of each node's
     * velocity v. With the normal n and the gradients g of its shape functions, a triangle has ω = Σ (g × n)(n·v) + ½ n (n·(g × v)). The
     * nodes' own rotations would not do, since nothing holds the one about the normal.
     */
    public Map<Integer, Vector3> swing(Parts parts, Vector3 arm, Vector3 direction) {
        Vector3 about = arm.cross(direction.across(held(parts)));
        Map<Integer, Vector3> terms = new TreeMap<>();
        for (int[] nodes : elements) {
            Vector3 extent = Geometry.extent(parts, nodes);
            Vector3 normal = extent.unit();
            for (int i = 0; i < 3; i++) {
                Vector3 opposite = parts.position(nodes[(i + 2) % 3]).minus(parts.position(nodes[(i + 1) % 3]));
                Vector3 gradient = normal.cross(opposite).times(0.5 / extent.length() / elements.size());
                terms.merge(
                        nodes[i],
                        normal.times(gradient.cross(normal).dot(about))
                                .plus(normal.cross(gradient).times(0.5 * normal.dot(about))),
                        Vector3::plus);
            }
        }
        return terms;
    }
}
