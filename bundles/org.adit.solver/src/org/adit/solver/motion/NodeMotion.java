package org.adit.solver.motion;

import org.adit.solver.assembly.Assembly;
import org.adit.solver.damping.Damping;
import org.adit.solver.math.Vector3;
import org.adit.solver.structure.NodeState;
import org.adit.solver.structure.StructuralNode;
import org.adit.solver.structure.StructureSystem;

/** v += (F + damping) Δt/m at the nodes, freedom by freedom in their own axes. */
public final class NodeMotion {
    private final Assembly assembly;
    private final StructuralNode[] nodes;
    private final double timestep;

    /** Δt/m, or 0 in a freedom that is held or has no mass. */
    private final double[] mobility;

    private final double[] previous;
    private final double[] acceleration;

    public NodeMotion(Assembly assembly, Inertia inertia) {
        this.assembly = assembly;
        StructureSystem structure = assembly.structure();
        NodeState state = structure.state();
        nodes = structure.nodes().toArray(StructuralNode[]::new);
        timestep = inertia.timestep();
        previous = state.previousForce.array();
        acceleration = state.acceleration.array();
        mobility = new double[6 * state.count()];
        for (StructuralNode node : nodes) {
            for (int freedom = 0; freedom < 6; freedom++) {
                double mass = inertia.nodeMass(node.id(), freedom);
                mobility[6 * node.id() + freedom] =
                        structure.isFree(node.id(), freedom) && mass > 0 ? timestep / mass : 0;
            }
        }
    }

    /** Also moves the slaved freedoms, so call it after the gridpoints have their new velocities. */
    public void accelerate() {
        double[] v = assembly.velocity().nodes();
        double[] f = assembly.force().nodes();
        System.arraycopy(v, 0, acceleration, 0, mobility.length);
        assembly.pool().over(nodes.length, (index, from, to) -> {
            for (int i = from; i < to; i++) {
                accelerate(nodes[i], nodes[i].offset(0), v, f);
                accelerate(nodes[i], nodes[i].offset(3), v, f);
            }
        });
        assembly.constrain(assembly.velocity());
        for (int i = 0; i < mobility.length; i++) {
            acceleration[i] = (v[i] - acceleration[i]) / timestep;
        }
        System.arraycopy(f, 0, previous, 0, mobility.length);
    }

    private void accelerate(StructuralNode node, int at, double[] v, double[] f) {
        Damping damping = node.damping();
        Vector3 force = node.axes().toLocal(Vector3.of(f, at));
        Vector3 velocity = node.axes().toLocal(Vector3.of(v, at));
        Vector3 before =
                damping.kind() == Damping.Kind.COMBINED ? node.axes().toLocal(Vector3.of(previous, at)) : Vector3.ZERO;
        Vector3 change = new Vector3(
                kick(damping, force.x(), velocity.x(), before.x(), mobility[at]),
                kick(damping, force.y(), velocity.y(), before.y(), mobility[at + 1]),
                kick(damping, force.z(), velocity.z(), before.z(), mobility[at + 2]));
        node.axes().toGlobal(change).addTo(v, at);
    }

    /** Local damping may stop a freedom but not turn it round; where it would, the undamped kick stands. */
    private double kick(Damping damping, double force, double velocity, double before, double reach) {
        if (reach == 0) {
            return 0;
        }
        boolean combined = damping.kind() == Damping.Kind.COMBINED;
        double change = reach * Damping.damp(force, velocity, damping.factor(), combined, before);
        boolean reverses = !combined && (velocity + change) * velocity <= 0;
        return damping.kick(velocity, reverses ? reach * force : change, timestep);
    }
}
