package org.adit.solver.link;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.adit.solver.damping.Damping;
import org.adit.solver.field.Energy;
import org.adit.solver.field.Field;
import org.adit.solver.field.Stencil;
import org.adit.solver.field.Totals;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;
import org.adit.solver.storage.Column;

/** Ties a source node to a target. In the source's axes each of the six freedoms is free, rigid, or held by a spring. */
public final class StructuralLink {
    /**
     * The source node's id, the axes of the translations and of the rotations, and its damping.
     *
     * @param joint the link is one end of a joint, and the axes are its own
     */
    public record Source(int node, Axes axes, Axes turnAxes, Damping damping, boolean joint) {
        public Source(int node, Axes axes, Damping damping) {
            this(node, axes, axes, damping, false);
        }
    }

    private final int id;
    private final LinkState state;
    private final Source source;
    private final int rigid;
    private final Spring[] springs;
    private final Stencil[] targets = new Stencil[6];

    /**
     * Springs are updated in the order given.
     *
     * @param rigid a bit for each rigid freedom
     * @param target gives the stencil of a freedom; see {@link Targets}
     */
    public StructuralLink(
            int id, LinkState state, Source source, int rigid, List<Spring> springs, IntFunction<Stencil> target) {
        this.id = id;
        this.state = state;
        this.source = source;
        this.rigid = rigid;
        this.springs = springs.toArray(Spring[]::new);
        int held = rigid;
        for (Spring spring : springs) {
            held |= (1 << spring.width()) - 1 << spring.freedom();
        }
        state.open();
        for (int freedom = 0; freedom < 6; freedom++) {
            if ((held >> freedom & 1) != 0) {
                targets[freedom] = target.apply(freedom);
            } else {
                state.force.set(6 * id + freedom, 0);
            }
        }
        if (source.damping().kind() == Damping.Kind.MAXWELL) {
            Column.allocate(state.memory);
        }
    }

    public int id() {
        return id;
    }

    public int source() {
        return source.node();
    }

    /** Those of its freedoms: the source node's, unless it is a joint. */
    public Axes axes() {
        return source.axes();
    }

    public boolean isJoint() {
        return source.joint();
    }

    /** A bit for each rigid freedom. */
    public int rigid() {
        return rigid;
    }

    public boolean isRigid(int freedom) {
        return (rigid >> freedom & 1) != 0;
    }

    /** Null for a free freedom. */
    public Stencil target(int freedom) {
        return targets[freedom];
    }

    /** The spring constant on a freedom, or 0. */
    public double stiffness(int freedom) {
        for (Spring spring : springs) {
            if (freedom >= spring.freedom() && freedom < spring.freedom() + spring.width()) {
                return spring.stiffness();
            }
        }
        return 0;
    }

    /** True if a spring that can resist slipped or stood open in the last step. */
    public boolean isYielding() {
        return Stream.of(springs)
                .anyMatch(spring -> spring.stiffness() > 0 && state.yield.get(spring.at) == LinkState.NOW);
    }

    public boolean isLinear() {
        for (Spring spring : springs) {
            if (!spring.isLinear()) {
                return false;
            }
        }
        return true;
    }

    /** Updates the springs for one step and adds their forces to both ends. */
    public void step(Field velocity, double timestep, Field force, Totals totals) {
        double[] carried = state.force.array();
        double[] displacement = state.displacement.array();
        for (Spring spring : springs) {
            int first = spring.freedom();
            boolean pair = spring.width() == 2;
            double along = timestep * relative(velocity, first);
            double beside = pair ? timestep * relative(velocity, first + 1) : 0;
            double before = carried[spring.at];
            double besideBefore = pair ? carried[spring.at + 1] : 0;
            spring.advance(along, beside);
            displacement[spring.at] += along;
            exert(first, damped(spring.at, before, timestep), force, totals);
            if (pair) {
                displacement[spring.at + 1] += beside;
                exert(first + 1, damped(spring.at + 1, besideBefore, timestep), force, totals);
            }
        }
    }

    private double damped(int index, double before, double timestep) {
        double now = state.force.get(index);
        Damping damping = source.damping();
        if (!damping.isViscous()) {
            return now;
        }
        double[] memory = damping.kind() == Damping.Kind.MAXWELL ? state.memory.array() : null;
        return now + damping.viscous(now - before, timestep, memory, Damping.MEMORY * index);
    }

    /** force −= K u, with nothing kept. */
    public void trial(Field displacement, Field force) {
        for (Spring spring : springs) {
            for (int freedom = spring.freedom(); freedom < spring.freedom() + spring.width(); freedom++) {
                exert(freedom, spring.stiffness() * relative(displacement, freedom), force, null);
            }
        }
    }

    public void addEnergy(Energy energy) {
        for (int freedom = 0; freedom < 6; freedom++) {
            if (stiffness(freedom) > 0) {
                targets[freedom].addTo(energy, 1);
                energy.add(false, offset(freedom), axis(freedom).times(-1));
                energy.square(stiffness(freedom));
            }
        }
    }

    /** Gives the source the target's velocity in each rigid freedom. */
    public void constrain(Field velocity) {
        for (int freedom = 0; freedom < 6; freedom++) {
            if (isRigid(freedom)) {
                axis(freedom).times(relative(velocity, freedom)).addTo(velocity.nodes(), offset(freedom));
            }
        }
    }

    /** Hands the source's net force in each rigid freedom to the target, and notes it as the link's force if asked to. */
    public void condense(Field force, Totals totals, boolean note) {
        for (int freedom = 0; freedom < 6; freedom++) {
            if (isRigid(freedom)) {
                double holding = -axis(freedom).dot(force.nodes(), offset(freedom));
                exert(freedom, holding, force, totals);
                if (note) {
                    state.force.array()[6 * id + freedom] = holding;
                }
            }
        }
    }

    private double relative(Field velocity, int freedom) {
        return targets[freedom].apply(velocity) - axis(freedom).dot(velocity.nodes(), offset(freedom));
    }

    private void exert(int freedom, double onSource, Field force, Totals totals) {
        Vector3 action = axis(freedom).times(onSource);
        action.addTo(force.nodes(), offset(freedom));
        if (totals != null) {
            totals.add(false, offset(freedom), action);
        }
        targets[freedom].distribute(-onSource, force, totals);
    }

    private Vector3 axis(int freedom) {
        return (freedom < 3 ? source.axes() : source.turnAxes()).get(freedom % 3);
    }

    private int offset(int freedom) {
        return 6 * source.node() + (freedom < 3 ? 0 : 3);
    }
}
