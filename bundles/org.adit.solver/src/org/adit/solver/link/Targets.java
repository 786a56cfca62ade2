package org.adit.solver.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.adit.solver.field.Stencil;
import org.adit.solver.grid.Grid;
import org.adit.solver.grid.Tetrahedra;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;

/** The motion of a link's target along and about each axis of the source. Each conserves force and moment when run backwards. */
public final class Targets {
    /** Weights below this are rounding, as for a node that stands on a gridpoint. */
    private static final double NEGLIGIBLE = 1e-13;

    private Targets() {}

    /** A node at {@code arm} short of the source carries it like a rigid bar: v + ω × arm. */
    public static Stencil ofNode(int node, Vector3 arm, Axes axes, int freedom) {
        Vector3 axis = axes.get(freedom % 3);
        if (freedom >= 3) {
            return new Stencil(false, List.of(new Stencil.Term(6 * node + 3, axis)));
        }
        return new Stencil(
                false, List.of(new Stencil.Term(6 * node, axis), new Stencil.Term(6 * node + 3, arm.cross(axis))));
    }

    /**
     * The other side of a joint, at {@code arm} short of the source once the joint has slipped or closed. The arm turns with the lining
     * round it: v + ω × arm.
     *
     * @param swing gives ω × arm along a direction, as the coefficient of the velocity of each of some nodes
     */
    public static Stencil ofTwin(
            int node, Vector3 arm, Function<Vector3, Map<Integer, Vector3>> swing, Axes axes, int freedom) {
        if (freedom >= 3 || arm.length() == 0) {
            return ofNode(node, arm, axes, freedom);
        }
        Vector3 axis = axes.get(freedom);
        Map<Integer, Vector3> terms = new TreeMap<>(swing.apply(axis));
        terms.merge(node, axis, Vector3::plus);
        return new Stencil(
                false,
                terms.entrySet().stream()
                        .map(term -> new Stencil.Term(6 * term.getKey(), term.getValue()))
                        .toList());
    }

    /** A node's mirror image in the plane across x, which moves the other way along x and about y and z. */
    public static Stencil ofImage(int node, Axes axes, int freedom) {
        Vector3 axis = axes.get(freedom % 3).times(freedom == 0 || freedom > 3 ? -1 : 1);
        return new Stencil(false, List.of(new Stencil.Term(6 * node + freedom / 3 * 3, axis)));
    }

    /** A zone translates by its weighted corners, and turns by its mean spin ½ curl v. */
    public static Stencil ofZone(Grid grid, int zone, double[] weights, Axes axes, int freedom) {
        Vector3 axis = axes.get(freedom % 3);
        double[] gradients = new double[24];
        if (freedom >= 3) {
            new Tetrahedra(grid).of(zone).meanGradients(gradients);
        }
        List<Stencil.Term> terms = new ArrayList<>();
        for (int corner = 0; corner < 8; corner++) {
            int offset = 3 * grid.zones().corner(zone, corner);
            if (freedom >= 3) {
                terms.add(new Stencil.Term(
                        offset, axis.cross(Vector3.of(gradients, 3 * corner)).times(0.5)));
            } else if (Math.abs(weights[corner]) > NEGLIGIBLE) {
                terms.add(new Stencil.Term(offset, axis.times(weights[corner])));
            }
        }
        return new Stencil(true, terms);
    }

    /** A point among several nodes moves by their weighted motions, and carries the source on an arm. */
    public static Stencil ofNodes(int[] nodes, Vector3 weights, Vector3 arm, Axes axes, int freedom) {
        List<Stencil.Term> terms = new ArrayList<>();
        for (int i = 0; i < nodes.length; i++) {
            double weight = weights.get(i);
            if (weight > NEGLIGIBLE) {
                ofNode(nodes[i], arm, axes, freedom)
                        .addTo(
                                (onGrid, offset, coefficient) -> terms.add(new Stencil.Term(offset, coefficient)),
                                weight);
            }
        }
        return new Stencil(false, terms);
    }

    /**
     * Two nodes that touch between them, each on its own arm: v + ω × arm of the target, less the ω × arm of the source. So friction
     * turns each about its own mid-surface.
     */
    public static Stencil ofContact(
            int target, Vector3 targetArm, int source, Vector3 sourceArm, Axes axes, int freedom) {
        Vector3 axis = axes.get(freedom % 3);
        return freedom >= 3
                ? ofNode(target, targetArm, axes, freedom)
                : new Stencil(
                        false,
                        List.of(
                                new Stencil.Term(6 * target, axis),
                                new Stencil.Term(6 * target + 3, targetArm.cross(axis)),
                                new Stencil.Term(6 * source + 3, axis.cross(sourceArm))));
    }
}
