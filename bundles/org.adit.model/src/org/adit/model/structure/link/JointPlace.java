package org.adit.model.structure.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
 * directions, so the ends of a place share their direction across the joint, and one spin.
 *
 * @param inLine those of its own sort, itself among them
 * @param crossing for a longitudinal joint or a slot, the ends of ring joints
 * @param elements the ids of the nodes of each element beside any of them
 */
public record JointPlace(JointEnd end, List<JointEnd> inLine, List<JointEnd> crossing, List<int[]> elements) {
    /** Joints whose directions have a cosine below this are meant to cross at a right angle. */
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
        return new JointPlace(JointEnd.of(link), inLine, crossing, List.copyOf(elements.values()));
    }

    /** For the translations: those of its end, turned to the direction across the joint that the place shares. */
    public Axes axes(Parts parts) {
        Axes own = end.axes(parts);
        if (end.isMirrored()) {
            return own;
        }
        Vector3 x = mean(parts, inLine, own.x());
        if (!crossing.isEmpty()) {
            Vector3 lengthwise =
                    mean(parts, crossing, crossing.getFirst().axes(parts).x());
            x = Math.abs(x.dot(lengthwise)) < SQUARE ? x.across(lengthwise).unit() : x;
        }
        Vector3 y = own.y().across(x).unit();
        return new Axes(x, y, x.cross(y));
    }

    /** Of the directions across those joints that run on without a fold. */
    private static Vector3 mean(Parts parts, List<JointEnd> ends, Vector3 like) {
        Vector3 sum = Vector3.ZERO;
        for (JointEnd end : ends) {
            Vector3 across = end.axes(parts).x();
            double cosine = across.dot(like);
            sum = Math.abs(cosine) > NodePatch.FOLD ? sum.plus(across.times(Math.signum(cosine))) : sum;
        }
        return sum.unit();
    }

    /**
     * The mean spin ω of its elements about a vector m, as a coefficient of each node's velocity v. With the normal n and the gradients g
     * of its shape functions, a triangle has ω = Σ (g × n)(n·v) + ½ n (n·(g × v)). The nodes' own rotations would not do, since nothing
     * holds the one about the normal.
     */
    public Map<Integer, Vector3> spin(Parts parts, Vector3 about) {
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
