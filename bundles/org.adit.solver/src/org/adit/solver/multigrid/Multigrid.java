package org.adit.solver.multigrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.adit.solver.assembly.Assembly;
import org.adit.solver.assembly.ForceContributor;
import org.adit.solver.equilibrium.Diagonal;
import org.adit.solver.equilibrium.Preconditioner;
import org.adit.solver.field.Field;
import org.adit.solver.grid.Grid;
import org.adit.solver.kernel.KernelChoice;
import org.adit.solver.kernel.ZoneKernel;
import org.adit.solver.parallel.ThreadPool;
import org.adit.solver.sparse.BlockCholesky;

/**
 * One V-cycle on the elastic stiffness: a forward block Gauss-Seidel sweep on each level, a direct solve at the bottom, and a backward
 * sweep on the way up. Coarse levels are subsets of the gridpoints with linear interpolation and Galerkin matrices, so a coarse
 * correction strains the zones smoothly, and the number of cycles hardly depends on the size of the grid. For small strain.
 */
public final class Multigrid implements Preconditioner {
    /** Points a task. */
    static final int CHUNK = 512;

    /** Exact arithmetic gives 1; the rest is for single precision. */
    private static final double BOUND = 1.05;

    /** Coarsening ends at this many points besides those that are kept, or when a level would retain this share of them. */
    private static final int COARSEST = 300;

    private static final double STALLED = 0.8;
    /** A stalled level with more points than this is coarsened by force, since its factor would cost more than the cycles that it saves. */
    private static final int LARGEST_BOTTOM = 1500;

    /** What the distinct rows of the finest level may take. The factor may take as much, or as much as a large grid itself. */
    private static final long MOST_BYTES = 300_000_000;

    private static final long FACTOR_BYTES_A_POINT = 1000;

    /** For each gridpoint: what a solve without the multigrid takes, and what its coarse levels and set-up add. */
    private static final long OTHER_BYTES = 1300 + 700;

    private static final long RUNTIME_BYTES = 50_000_000;

    /** Multiplications for each gridpoint that the factorization may take: about as long as 200 cycles. */
    private static final double MOST_OPERATIONS = 4e5;

    /** Single precision cannot tell a motion from a rigid one if its stiffness is below this share of the diagonal. */
    private static final double LEAST_STIFFNESS = 1e-7;

    /** That a model is likely to need, so that a large one starts the warm-up while it is set up. */
    private static final long LIKELY_CYCLES = 60;

    private final Assembly assembly;
    private final Diagonal diagonal;
    private final DirectLevel bottom;
    private final List<Level> levels = new ArrayList<>();
    private final List<Interpolation> interpolations = new ArrayList<>();

    private final KernelChoice choice;

    private Multigrid(Assembly assembly, KernelChoice choice) {
        this.choice = choice;
        this.assembly = assembly;
        diagonal = new Diagonal(assembly);
        List<ForceContributor> contributors = assembly.contributors();
        bottom = new DirectLevel(assembly, contributors.subList(1, contributors.size()));
    }

    /**
     * Empty where it would take too much memory or time, or where a part of the grid is free to float. The assembly's first contributor
     * must be the given zones.
     *
     * @param reclaim is run where much memory has been let go
     */
    public static Optional<Preconditioner> of(Assembly assembly, ZoneKernel zones, Runnable reclaim) {
        Multigrid multigrid = new Multigrid(assembly, zones.choice());
        if (zones.choice() == KernelChoice.VECTOR_ONCE_WARM) {
            Smoother.WARM_UP.expect(LIKELY_CYCLES * assembly.grid().gridpoints().count());
        }
        if (multigrid.budget(MOST_BYTES) <= 0 || !multigrid.coarsen(zones, reclaim) || !multigrid.factor()) {
            return Optional.empty();
        }
        reclaim.run();
        return multigrid.isHeld(zones.masses().stiffness) ? Optional.of(multigrid) : Optional.empty();
    }

    /** In a tight heap it leaves room for the rest of the solve, so that a grid which was admitted still runs. */
    private long budget(long most) {
        long points = Math.max(
                assembly.grid().gridpoints().count(), assembly.grid().zones().count());
        return Math.min(most, (Runtime.getRuntime().maxMemory() - RUNTIME_BYTES - OTHER_BYTES * points) / 3);
    }

    private boolean coarsen(ZoneKernel zones, Runnable reclaim) {
        Grid grid = assembly.grid();
        GridFacts facts = new GridFacts(
                grid.gridpoints().position.array(),
                new float[grid.gridpoints().count()],
                bottom.kept,
                assembly.supports(),
                assembly.pool());
        Optional<int[][]> finest = assemble(zones, facts);
        if (finest.isEmpty()) {
            return false;
        }
        reclaim.run();
        int kept = bottom.kept.cardinality();
        for (int[][] graph = finest.get(); graph.length - kept > COARSEST; ) {
            Level fine = levels.getLast();
            int free = graph.length - kept;
            Interpolation interpolation = new Coarsening(facts, fine.gridpoints, graph).interpolation(false);
            if (interpolation.coarse.length - kept > STALLED * free && free > LARGEST_BOTTOM) {
                interpolation = new Coarsening(facts, fine.gridpoints, graph).interpolation(true);
            }
            if (interpolation.coarse.length - kept > STALLED * free) {
                break;
            }
            GalerkinProduct product = new GalerkinProduct(facts, fine, interpolation);
            interpolations.add(interpolation);
            levels.add(product.level);
            graph = product.graph;
        }
        return true;
    }

    /** Adds the finest level, and returns its graph. */
    private Optional<int[][]> assemble(ZoneKernel zones, GridFacts facts) {
        ZoneMatrix matrix = new ZoneMatrix(assembly.grid(), zones, facts);
        levels.add(matrix.level);
        return matrix.assemble(() -> new ZoneStiffness(assembly.grid(), zones), budget(MOST_BYTES))
                ? Optional.of(matrix.graph)
                : Optional.empty();
    }

    private boolean factor() {
        BlockCholesky cholesky = bottom.order(levels.getLast(), diagonal);

        return Double.BYTES * cholesky.entries()
                        <= budget(Math.max(
                                MOST_BYTES,
                                FACTOR_BYTES_A_POINT * levels.getFirst().size()))
                && cholesky.operations() <= MOST_OPERATIONS * levels.getFirst().size()
                && bottom.factor();
    }

    /** A step of inverse iteration from a random load brings out the softest motion; its Rayleigh quotient tells if it is rigid. */
    private boolean isHeld(double[] stiffness) {
        ThreadPool pool = assembly.pool();
        Field load = assembly.force().blank();
        Field motion = load.blank();
        pool.over(load.gridLength(), (index, from, to) -> {
            SplittableRandom random = new SplittableRandom(index);
            for (int i = from; i < to; i++) {
                load.grid()[i] = Math.sqrt(stiffness[i / 3]) * (random.nextDouble() - 0.5);
            }
        });
        assembly.project(load);
        apply(load, motion);
        double size = motion.sum(pool, (onGrid, from, to) -> {
            double sum = 0;
            for (int i = from; onGrid && i < to; i++) {
                sum += stiffness[i / 3] * motion.grid()[i] * motion.grid()[i];
            }
            return sum;
        });
        return load.dot(pool, motion) > LEAST_STIFFNESS * size;
    }

    @Override
    public void apply(Field r, Field z) {
        Level finest = levels.getFirst();
        Smoother smoother = smoother(finest.size());
        load(r);
        for (int k = 0; k < interpolations.size(); k++) {
            levels.get(k).presmooth(smoother);
            interpolations.get(k).restrict(levels.get(k).residual, levels.get(k + 1).load);
        }
        Arrays.fill(z.nodes(), 0, z.nodeLength(), 0);
        bottom.solve(r.nodes(), z.nodes());
        for (int k = interpolations.size() - 1; k >= 0; k--) {
            interpolations.get(k).prolong(levels.get(k + 1).motion, levels.get(k).motion);
            if (k == 0) {
                load(r);
            }
            levels.get(k).postsmooth(smoother);
        }
        assembly.pool().over(finest.size(), (index, from, to) -> {
            for (int i = from; i < to; i++) {
                int at = 3 * finest.gridpoints[i];
                z.grid()[at] = finest.motion[Smoother.WIDTH * i];
                z.grid()[at + 1] = finest.motion[Smoother.WIDTH * i + 1];
                z.grid()[at + 2] = finest.motion[Smoother.WIDTH * i + 2];
            }
        });
        assembly.project(z);
    }

    private void load(Field r) {
        float[] load = levels.getFirst().load;
        int[] gridpoints = levels.getFirst().gridpoints;
        double[] forces = r.grid();
        assembly.pool().over(levels.getFirst().size(), (index, from, to) -> {
            for (int i = from; i < to; i++) {
                load[Smoother.WIDTH * i] = (float) forces[3 * gridpoints[i]];
                load[Smoother.WIDTH * i + 1] = (float) forces[3 * gridpoints[i] + 1];
                load[Smoother.WIDTH * i + 2] = (float) forces[3 * gridpoints[i] + 2];
            }
        });
    }

    /** Counts so many rows of work towards the warm-up. */
    private Smoother smoother(long rows) {
        boolean vector = choice == KernelChoice.VECTOR
                || choice == KernelChoice.VECTOR_ONCE_WARM && Smoother.WARM_UP.isWarmAfter(rows);
        return vector ? VectorSmoother.create() : new ScalarSmoother();
    }

    @Override
    public double bound() {
        return BOUND;
    }

    @Override
    public boolean followsAtOnce() {
        return true;
    }

    @Override
    public Diagonal diagonal() {
        return diagonal;
    }
}
