package org.adit.solver.convergence;

import java.util.List;
import org.adit.solver.assembly.Assembly;
import org.adit.solver.balance.Spot;
import org.adit.solver.balance.Spots;
import org.adit.solver.field.Field;
import org.adit.solver.math.Vector3;

/**
 * The motion Δu since a marked state, and the fall y of the unbalanced forces with it. Since y = K Δu with the tangent stiffness, the
 * pair tells how soft the model is along the way that it is going.
 */
final class RecentMotion {
    /** Motion that meets no resistance is carried on for this many times its length. */
    private static final double LONGEST_REACH = 100;

    /** Points that would go on for more than this many times their recent motion are giving way. */
    private static final double MECHANISM = 20;

    private final Field displacement;
    private final SingleField residual;

    /** The motion from the start of the solve to the mark. */
    private final SingleField earlier;

    RecentMotion(Assembly assembly, Field unbalanced) {
        displacement = assembly.displacement().copy();
        residual = SingleField.like(unbalanced);
        earlier = SingleField.like(unbalanced);
        mark(assembly, unbalanced);
    }

    void mark(Assembly assembly, Field unbalanced) {
        displacement.each(assembly.pool(), (onGrid, from, to) -> {
            double[] now = assembly.displacement().part(onGrid);
            double[] then = displacement.part(onGrid);
            double[] forces = unbalanced.part(onGrid);
            float[] before = earlier.part(onGrid);
            float[] kept = residual.part(onGrid);
            for (int i = from; i < to; i++) {
                before[i] += (float) (now[i] - then[i]);
                kept[i] = (float) forces[i];
            }
            System.arraycopy(now, from, then, from, to - from);
        });
    }

    boolean fits(Assembly assembly) {
        return displacement.fits(assembly.displacement());
    }

    /** The longest translation from the start of the solve to some displacements. */
    double sinceStart(Assembly assembly, Field reached) {
        return reached.longest(assembly.pool(), (onGrid, at) -> {
            double[] now = reached.part(onGrid);
            double[] then = displacement.part(onGrid);
            float[] before = earlier.part(onGrid);
            double x = now[at] - then[at] + before[at];
            double y = now[at + 1] - then[at + 1] + before[at + 1];
            double z = now[at + 2] - then[at + 2] + before[at + 2];
            return x * x + y * y + z * z;
        });
    }

    /** The longest translation of Δu. */
    double length(Assembly assembly) {
        return assembly.displacement().distance(assembly.pool(), displacement);
    }

    /** The multiple of Δu that would balance the forces r along it, (Δu·r)/(Δu·y). */
    double reach(Assembly assembly, Field unbalanced) {
        return reach(work(assembly, unbalanced), workBefore(assembly));
    }

    private static double reach(double driving, double drivingBefore) {
        return driving == 0 ? 0 : Math.min(LONGEST_REACH, Math.abs(driving / (drivingBefore - driving)));
    }

    private double work(Assembly assembly, Field force) {
        return force.sum(assembly.pool(), (onGrid, from, to) -> {
            double[] now = assembly.displacement().part(onGrid);
            double[] then = displacement.part(onGrid);
            double[] f = force.part(onGrid);
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += (now[i] - then[i]) * f[i];
            }
            return sum;
        });
    }

    private double workBefore(Assembly assembly) {
        return displacement.sum(assembly.pool(), (onGrid, from, to) -> {
            double[] now = assembly.displacement().part(onGrid);
            double[] then = displacement.part(onGrid);
            float[] f = residual.part(onGrid);
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += (now[i] - then[i]) * f[i];
            }
            return sum;
        });
    }

    /** How far the points whose local ratio is above a limit will go, if their own motion is carried on until it balances them. */
    double runaway(Assembly assembly, Field unbalanced, LocalBalance local, double limit) {
        double[] driving = {0};
        double[] before = {0};
        double[] longest = {0};
        unbalanced.eachPoint((onGrid, item, offset) -> {
            if (local.ratio(onGrid, item) > limit) {
                Vector3 step = step(assembly, onGrid, offset);
                driving[0] += step.dot(unbalanced.part(onGrid), offset);
                float[] f = residual.part(onGrid);
                before[0] += step.dot(new Vector3(f[offset], f[offset + 1], f[offset + 2]));
                longest[0] = Math.max(longest[0], step.length());
            }
        });
        double reach = reach(driving[0], before[0]);
        return driving[0] > 0 && reach > MECHANISM ? reach * longest[0] : 0;
    }

    /** How many times softer than elastic the model has been along Δu, (Δu·KΔu)/(Δu·y). It costs a pass. */
    double softening(Assembly assembly, Field unbalanced) {
        Field motion = assembly.displacement().copy();
        motion.axpby(assembly.pool(), -1, displacement, 1);
        assembly.project(motion);
        Field elastic = motion.blank();
        assembly.applyNegativeStiffness(motion, elastic);
        double resisting = workBefore(assembly) - work(assembly, unbalanced);
        return resisting > 0 ? -work(assembly, elastic) / resisting : Double.POSITIVE_INFINITY;
    }

    List<Spot> farthest(Assembly assembly, int count) {
        Spots farthest = new Spots(count);
        displacement.eachPoint((onGrid, item, offset) ->
                farthest.offer(onGrid, item, step(assembly, onGrid, offset).length()));
        return farthest.list();
    }

    private Vector3 step(Assembly assembly, boolean onGrid, int offset) {
        return Vector3.of(assembly.displacement().part(onGrid), offset)
                .minus(Vector3.of(displacement.part(onGrid), offset));
    }
}
