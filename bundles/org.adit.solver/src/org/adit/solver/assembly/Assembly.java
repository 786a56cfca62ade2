package org.adit.solver.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.adit.solver.assembly.ForceContributor.Increment;
import org.adit.solver.assembly.ForceContributor.Lumped;
import org.adit.solver.field.Field;
import org.adit.solver.field.Form;
import org.adit.solver.field.Totals;
import org.adit.solver.grid.Grid;
import org.adit.solver.grid.Gridpoints;
import org.adit.solver.kernel.ZoneKernel;
import org.adit.solver.math.Vector3;
import org.adit.solver.parallel.ThreadPool;
import org.adit.solver.storage.Doubles;
import org.adit.solver.structure.NodeState;
import org.adit.solver.structure.StructureSystem;

/**
 * One revision of a whole model. It has two kinds of freedom, gridpoints and nodes, and knows which may move; and it sums the forces
 * that a list of contributors exert on them.
 */
public final class Assembly {
    private final Grid grid;
    private final StructureSystem structure;
    private final ThreadPool pool;
    private final List<ForceContributor> contributors;
    private final GridSupports supports;
    private final double[] gravitatingMass;
    private final Field velocity;
    private final Field force;
    private final Field displacement;
    private Conditions conditions;

    public Assembly(Grid grid, ZoneKernel zones, StructureSystem structure, Conditions conditions, ThreadPool pool) {
        this(grid, zones, structure, List.of(), conditions, pool);
    }

    /** The zones, the structure, and others that act on gridpoints alone. */
    public Assembly(
            Grid grid,
            ZoneKernel zones,
            StructureSystem structure,
            List<ForceContributor> others,
            Conditions conditions,
            ThreadPool pool) {
        this(
                grid,
                structure,
                conditions,
                pool,
                Stream.concat(
                                Stream.of(
                                        new ZoneForces(grid, zones, conditions),
                                        new StructureForces(
                                                structure, pool, massScale(structure, conditions.safety()))),
                                others.stream())
                        .toList());
    }

    /** Forces are summed in the order of the list. A gridpoint to which no contributor gives a mass of statics is idle. */
    public Assembly(
            Grid grid,
            StructureSystem structure,
            Conditions conditions,
            ThreadPool pool,
            List<ForceContributor> contributors) {
        this.grid = grid;
        this.structure = structure;
        this.conditions = conditions;
        this.pool = pool;
        this.contributors = List.copyOf(contributors);
        supports = new GridSupports(grid, sum(Lumped.SCALED_MASS));
        gravitatingMass = sum(Lumped.GRAVITATING_MASS);
        Gridpoints gridpoints = grid.gridpoints();
        NodeState nodes = structure.state();
        velocity = field(gridpoints.velocity, nodes.velocity);
        force = field(gridpoints.force, nodes.force);
        displacement = field(gridpoints.displacement, nodes.displacement);
        for (int g = 0; g < gridpoints.count(); g++) {
            if (supports.isIdle(g)) {
                Vector3.ZERO.store(velocity.grid(), 3 * g);
            }
        }
    }

    private Field field(Doubles onGrid, Doubles onNodes) {
        return new Field(
                onGrid.array(),
                3 * grid.gridpoints().count(),
                onNodes.array(),
                6 * structure.state().count());
    }

    public Grid grid() {
        return grid;
    }

    public List<ForceContributor> contributors() {
        return contributors;
    }

    public StructureSystem structure() {
        return structure;
    }

    public Conditions conditions() {
        return conditions;
    }

    /** Takes conditions of the same mode, which differ at most in gravity and strength. */
    public void impose(Conditions changed) {
        conditions = changed;
    }

    public ThreadPool pool() {
        return pool;
    }

    public GridSupports supports() {
        return supports;
    }

    public Field velocity() {
        return velocity;
    }

    /** Net forces, with minus the reactions in fixed freedoms. */
    public Field force() {
        return force;
    }

    public Field displacement() {
        return displacement;
    }

    /** True if force is proportional to displacement whatever the load. */
    public boolean isLinear() {
        return !conditions.largeStrain() && contributors.stream().allMatch(each -> each.isLinear(conditions));
    }

    /** How many times stiffer the model may be than a preconditioner knows. */
    public double stiffening() {
        double sum = 1;
        for (ForceContributor contributor : contributors) {
            sum += contributor.stiffening();
        }
        return sum;
    }

    /** True if anything yielded in the last step. */
    public boolean isYielding() {
        return contributors.stream().anyMatch(ForceContributor::isYielding);
    }

    /** Call before a run of cycles, since stresses may have been set since the last. */
    public void begin() {
        contributors.forEach(ForceContributor::begin);
    }

    /** Strains the model by its velocities and sums the forces; the sizes too unless {@code totals} is null. */
    public void updateForces(double timestep, Totals totals) {
        constrain(velocity);
        loadGridpoints(totals);
        Increment increment = new Increment(velocity, timestep, conditions, force, totals);
        for (ForceContributor contributor : contributors) {
            contributor.addLoads(increment);
        }
        for (ForceContributor contributor : contributors) {
            contributor.addInternalForces(increment);
        }
        supports.condense(force.grid());
        if (totals != null) {
            supports.lump(totals.grid());
        }
    }

    private void loadGridpoints(Totals totals) {
        Vector3 gravity = conditions.gravity();
        Doubles applied = grid.gridpoints().applied;
        double[] mass = gravitatingMass;
        double[] f = force.grid();
        double weight = Totals.size(gravity);
        pool.over(mass.length, (index, from, to) -> {
            if (applied.isUsed()) {
                System.arraycopy(applied.array(), 3 * from, f, 3 * from, 3 * (to - from));
            } else {
                Arrays.fill(f, 3 * from, 3 * to, 0);
            }
            if (totals != null) {
                double[] sizes = totals.grid();
                for (int g = from; g < to; g++) {
                    sizes[g] = Math.abs(f[3 * g]) + Math.abs(f[3 * g + 1]) + Math.abs(f[3 * g + 2]) + mass[g] * weight;
                }
            }
            if (weight > 0) {
                double x = gravity.x();
                double y = gravity.y();
                double z = gravity.z();
                for (int g = from; g < to; g++) {
                    f[3 * g] += x * mass[g];
                    f[3 * g + 1] += y * mass[g];
                    f[3 * g + 2] += z * mass[g];
                }
            }
        });
    }

    /** Adds the step just strained to the displacements, and in large strain to the positions. */
    public void move(double timestep) {
        displacement.axpby(pool, timestep, velocity, 1);
        if (conditions.largeStrain()) {
            new Field(grid.gridpoints().position.array(), velocity.gridLength(), null, 0)
                    .axpby(pool, timestep, velocity, 1);
        }
        NodeState nodes = structure.state();
        for (int id = 0; id < nodes.count(); id++) {
            Vector3 step = Vector3.of(velocity.nodes(), 6 * id).times(timestep);
            step.addTo(nodes.current.array(), 3 * id);
            if (conditions.largeStrain()) {
                step.addTo(nodes.position.array(), 3 * id);
                Vector3.of(velocity.nodes(), 6 * id + 3).times(timestep).addTo(nodes.turn.array(), 3 * id);
            }
        }
    }

    /** out = −K u on the free freedoms, with the elastic stiffness. The slaved freedoms of u are filled in. */
    public void applyNegativeStiffness(Field u, Field out) {
        applyNegativeStiffness(u, out, force -> {});
    }

    /** The same with further forces on the gridpoints. */
    public void applyNegativeStiffness(Field u, Field out, Consumer<Field> loads) {
        constrain(u);
        out.clear(pool);
        loads.accept(out);
        for (ForceContributor contributor : contributors) {
            contributor.applyNegativeStiffness(u, out);
        }
        supports.condense(out.grid());
        project(out);
    }

    /** Moves tied and slaved freedoms with their masters. */
    public void constrain(Field motion) {
        supports.constrain(motion.grid());
        structure.constrain(motion);
    }

    /** Zeroes all but the free freedoms. */
    public void project(Field field) {
        supports.project(field.grid());
        structure.project(field);
    }

    /** Writes the unbalanced forces. */
    public void residual(Field out) {
        out.set(pool, force);
        project(out);
    }

    public Vector3 freePart(boolean onGrid, int offset, Vector3 vector) {
        return onGrid ? supports.freePart(offset / 3, vector) : structure.freePart(offset, vector);
    }

    /** A form that restates each term in free freedoms alone. */
    public Form reduced(Form free) {
        return new Form() {
            @Override
            public void add(boolean onGrid, int offset, Vector3 coefficient) {
                if (!onGrid) {
                    structure.substitute(offset, coefficient, this);
                } else if (supports.isTied(offset / 3)) {
                    supports.substitute(offset / 3, coefficient, this);
                }
                free.add(onGrid, offset, freePart(onGrid, offset, coefficient));
            }
        };
    }

    /** An amount at each gridpoint, with those of tied gridpoints handed on to their masters. */
    public double[] lumped(Lumped amount) {
        double[] sum = sum(amount);
        supports.lump(sum);
        return sum;
    }

    private double[] sum(Lumped amount) {
        double[] sum = new double[grid.gridpoints().count()];
        contributors.forEach(contributor -> contributor.addLumped(amount, sum));
        return sum;
    }

    /** The nodes' mass of statics for each unit of stiffness: 1/(Fβ)², where F = √(1 + ξ²) − ξ with ξ = λ/π for the largest local damping λ. */
    public static double massScale(StructureSystem structure, double safety) {
        double xi = structure.nodes().stream()
                        .mapToDouble(node -> node.damping().factor())
                        .max()
                        .orElse(0)
                / Math.PI;
        double psi = (Math.sqrt(1 + xi * xi) - xi) * safety;
        return 1 / (psi * psi);
    }

    /** True if a fixed freedom is moving, which prescribes the path. */
    public boolean imposesVelocity() {
        for (int g = 0; g < grid.gridpoints().count(); g++) {
            Vector3 v = Vector3.of(velocity.grid(), 3 * g);
            if (!supports.isFree(g) && !supports.isTied(g) && differs(v, supports.freePart(g, v))) {
                return true;
            }
        }
        return structure.nodes().stream().anyMatch(node -> {
            for (int freedom = 0; freedom < 6; freedom++) {
                Vector3 v = Vector3.of(velocity.nodes(), node.offset(freedom));
                boolean fixed = !structure.isFree(node.id(), freedom) && !structure.isSlaved(node.id(), freedom);
                if (fixed && differs(v, v.across(node.axis(freedom)))) {
                    return true;
                }
            }
            return false;
        });
    }

    /** Beyond the rounding that free motion leaves along a skew axis. */
    private static boolean differs(Vector3 velocity, Vector3 freePart) {
        return velocity.distance(freePart) > 1e-6 * freePart.length() + 1e-17;
    }
}
