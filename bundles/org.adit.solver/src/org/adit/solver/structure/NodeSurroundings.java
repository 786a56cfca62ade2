package org.adit.solver.structure;

import java.util.BitSet;
import org.adit.solver.element.BeamElement;
import org.adit.solver.element.FiniteElement;
import org.adit.solver.element.YieldLines;
import org.adit.solver.field.Stencil;
import org.adit.solver.link.StructuralLink;
import org.adit.solver.math.Vector3;

/** Tells the search for yield lines what acts on the nodes of a system. */
final class NodeSurroundings implements YieldLines.Surroundings {
    /** A direction is held if less than this share of it is free. */
    private static final double FREE = 0.7;

    private final StructureSystem system;
    private final double[] applied;
    private BitSet joined;

    NodeSurroundings(StructureSystem system, double[] applied) {
        this.system = system;
        this.applied = applied;
    }

    @Override
    public boolean holdsMotion(int node, Vector3 direction) {
        return system.freePart(6 * node, direction).length() < FREE;
    }

    @Override
    public boolean holdsRotation(int node, Vector3 axis) {
        return system.freePart(6 * node + 3, axis).length() < FREE;
    }

    @Override
    public boolean isJoined(int node) {
        if (joined == null) {
            joined = new BitSet();
            for (FiniteElement element : system.elements()) {
                for (int end = 0; element instanceof BeamElement && end < 2; end++) {
                    joined.set(element.node(end));
                }
            }
            system.links().forEach(this::join);
        }
        return joined.get(node);
    }

    /** A link that holds a rotation names its targets there. A joint's translations also read the nodes round it, which it does not join. */
    private void join(StructuralLink link) {
        for (int freedom = link.target(4) == null ? 0 : 3; freedom < 6; freedom++) {
            Stencil target = link.target(freedom);
            for (int term = 0; target != null && !target.onGrid() && term < target.size(); term++) {
                if (target.coefficient(term).length() > 1e-6) {
                    joined.set(link.source());
                    joined.set(target.offset(term) / 6);
                }
            }
        }
    }

    @Override
    public Vector3 load(int node) {
        return Vector3.of(applied, 6 * node);
    }
}
