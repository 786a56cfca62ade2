package org.adit.model.structure.link;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.adit.model.structure.declared.Joint;
import org.adit.model.structure.declared.Link;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.declared.Sheet;
import org.adit.model.structure.parts.Geometry;
import org.adit.model.structure.parts.Kinds;
import org.adit.model.structure.parts.NodePatch;
import org.adit.model.structure.parts.Parts;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;

/**
 * One end of a joint's side, which stands for half of its length. Its x runs across the joint from the element to its partner, y along
 * it, and z along the lining's normal. So force x is tension, and moment y stretches the +z face.
 *
 * <p>On a plane of symmetry the partner is the element's own mirror image. The link then leads from the node to itself, and its springs
 * take the place of two of the node's fixities.
 *
 * @param element the ids of the nodes of the element at the link's source
 * @param partner likewise at its target
 */
public record JointEnd(int[] element, int[] partner, int corner, int farCorner, JointProperties properties) {
    public static final int ACROSS = 0;
    public static final int TWIST = 3;
    public static final int HINGE = 4;
    public static final int DRILL = 5;

    public static JointEnd of(Link link) {
        Joint joint = link.getJoint();
        Sheet element = (Sheet) Kinds.withId(link.getSource(), joint.getElement());
        Sheet partner = (Sheet) Kinds.withId(link.getTarget(), joint.getPartner());
        return new JointEnd(
                Geometry.corners(element),
                Geometry.corners(partner),
                joint.getCorner(),
                joint.getFarCorner(),
                JointProperties.of(joint, element, partner));
    }

    public boolean isMirrored() {
        return Arrays.equals(element, partner);
    }

    /** Half of a mirrored joint belongs to the image. */
    public double length(Parts parts) {
        return side(parts).length() / (isMirrored() ? 4 : 2);
    }

    /** The bits of the node's fixity that the joint's springs replace. */
    public int released(Parts parts) {
        if (!isMirrored()) {
            return 0;
        }
        Axes axes = parts.axes(element[corner]);
        return 1 << nearest(axes, side(parts).cross(Geometry.extent(parts, element))) | 8 << nearest(axes, side(parts));
    }

    /** True if a node is held as by a plane of symmetry through an element's side: across it and against turning about it, but not through the thickness. */
    public static boolean isOnMirror(Parts parts, Node node, Vector3 side, Vector3 normal) {
        int across = nearest(parts.axes(node), side.cross(normal));
        int along = nearest(parts.axes(node), side);
        int held = 1 << across | 8 << along;
        return across != along && (node.getFixity() & (held | 1 << 3 - across - along)) == held;
    }

    private static int nearest(Axes axes, Vector3 direction) {
        return IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(axes.get(i).dot(direction))))
                .orElseThrow();
    }

    public Axes axes(Parts parts) {
        Vector3 own = Geometry.extent(parts, element).unit();
        Vector3 other = Geometry.extent(parts, partner).unit();
        Vector3 along = side(parts).unit();
        Vector3 z = own.plus(other.times(own.dot(other) < NodePatch.REVERSED ? -1 : 1))
                .across(along)
                .unit();
        // The element lies to the left of a side that runs in the order of its nodes.
        Vector3 y = farCorner == (corner + 1) % 3 ? along : along.times(-1);
        Vector3 x = y.cross(z);
        if (isMirrored()) {
            Axes node = parts.axes(element[corner]);
            Vector3 normal = node.get(nearest(node, x));
            x = normal.times(Math.signum(normal.dot(x)));
            y = y.across(x).unit();
            z = x.cross(y);
        }
        return new Axes(x, y, z);
    }

    /** Per length. A turn about the normal stretches the springs across the joint, over a side of length l by l²/12. */
    public double stiffness(Parts parts, int freedom) {
        return switch (freedom) {
            case ACROSS -> properties.normal();
            case 1, 2 -> isMirrored() ? 0 : properties.shear();
            case HINGE -> properties.rotation();
            case DRILL ->
                properties.drills() ? properties.normal() * side(parts).dot(side(parts)) / 12 : 0;
            default -> 0;
        };
    }

    private Vector3 side(Parts parts) {
        return parts.position(element[farCorner]).minus(parts.position(element[corner]));
    }
}
