package org.adit.solver.kernel;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.adit.solver.grid.Aspect;
import org.adit.solver.grid.Grid;
import org.adit.solver.grid.ZoneMeans;
import org.adit.solver.grid.Zones;
import org.adit.solver.material.Law;
import org.adit.solver.material.Laws;
import org.adit.solver.material.Remark;
import org.adit.solver.math.Vector3;
import org.adit.solver.parallel.Colouring;
import org.adit.solver.parallel.ThreadPool;

/** The zones of one revision of a grid, ready to cycle on a pool of threads. */
public final class ZoneKernel {
    /** About this many runs of zones are coloured: enough to share out, few enough to keep each long. */
    private static final int RUNS = 64;

    private static final int GRAIN = 4 * Zones.LANES;
    private static final int LONGEST_RUN = 2048;

    /** Sweeps that a model is likely to need, so that a large one starts the warm-up while it is set up. */
    private static final long LIKELY_SWEEPS = 100;

    private final ThreadPool pool;
    private final Grid grid;
    private final ZoneTable table;
    private final Colouring colouring;
    private final BlockKernel[] kernels;
    private final ZoneMasses masses;
    private final RelaxedWeight relaxedWeight;
    private final int count;
    private final KernelChoice choice;
    private boolean waiting;
    private boolean waitingForReturn;
    private boolean vector;
    private boolean yielding;
    private long pressureMoves;

    public ZoneKernel(Grid grid, Law.Setting setting, ThreadPool pool, KernelChoice choice) {
        this.pool = pool;
        this.grid = grid;
        this.choice = choice;
        Zones zones = grid.zones();
        count = zones.count();
        waiting = choice == KernelChoice.VECTOR_ONCE_WARM;
        vector = choice == KernelChoice.VECTOR;
        expect(LIKELY_SWEEPS);
        table = new ZoneTable(grid, setting, pool);
        colouring = new Colouring(count, Math.clamp(count / RUNS, 2 * GRAIN, LONGEST_RUN), GRAIN, (zone, point) -> {
            for (int k = 0; k < 8 && table.present[zone] != 0; k++) {
                point.accept(zones.corner(zone, k));
            }
        });
        kernels = new BlockKernel[pool.size()];
        for (int thread = 0; thread < kernels.length; thread++) {
            kernels[thread] = new BlockKernel(grid, table, vector ? VectorArithmetic.create() : new ScalarArithmetic());
        }
        handOutLaws(setting);
        waitingForReturn = waiting;
        if (vector) {
            useVectorReturn();
        }
        masses = new ZoneMasses(grid, table);
        AtomicInteger inverted = new AtomicInteger(Integer.MAX_VALUE);
        colouring.work(pool, (from, to, thread) -> {
            int zone = masses.add(from, to);
            inverted.accumulateAndGet(zone < 0 ? Integer.MAX_VALUE : zone, Math::min);
        });
        if (inverted.get() < Integer.MAX_VALUE) {
            throw new InvertedZoneException(
                    "zone " + zones.id(inverted.get()) + " at " + ZoneMeans.centroid(grid, inverted.get()));
        }
        masses.finish();
        relaxedWeight = new RelaxedWeight(grid);
    }

    /** Starts the warm-up of the vector code if so many sweeps would repay it. */
    public void expect(long sweeps) {
        if (waiting) {
            KernelWarmUp.ARITHMETIC.expect(count * sweeps);
        }
    }

    /** Takes up a change of {@link Aspect#STRENGTH}, of the tables or of the strength reduction. The masses stand. */
    public void renewStrength(Law.Setting setting) {
        table.renewStrength(setting);
        handOutLaws(setting);
    }

    private void handOutLaws(Law.Setting setting) {
        for (BlockKernel kernel : kernels) {
            kernel.use(new Laws(setting, table.materials));
        }
    }

    /**
     * Throws where a law fails. Where a zone has grown stiffer than its masses allow for, marks the grid's {@link Aspect#STIFFNESS}
     * as changed, so that the kernel is built anew before the next cycle.
     */
    public void sweep(Pass pass) {
        if (waiting && KernelWarmUp.ARITHMETIC.isWarmAfter(count)) {
            waiting = false;
            vector = true;
            for (BlockKernel kernel : kernels) {
                kernel.use(VectorArithmetic.create());
            }
        }
        if (pressureMoves != grid.pressureMoves()) {
            pressureMoves = grid.pressureMoves();
            table.followPressures();
        }
        if (table.mixing != null) {
            table.mixing.gather(pass.velocity(), pool);
        }
        colouring.work(pool, (from, to, thread) -> {
            for (int block = from / Zones.LANES; block * Zones.LANES < to; block++) {
                kernels[thread].step(block, pass);
            }
        });
        int yielded = 0;
        boolean unmixed = false;
        for (BlockKernel kernel : kernels) {
            yielded += kernel.takeYielded();
            unmixed |= kernel.takeUnmixed();
        }
        if (unmixed) {
            table.mixing.spread(pass, colouring, pool);
        }
        yielding = yielded > 0;
        if (waitingForReturn && vector && KernelWarmUp.RETURN.isWarmAfter(yielded)) {
            useVectorReturn();
        }
        if (pass.kind() == Pass.Kind.FULL && table.general != null && table.general.raiseBounds()) {
            grid.changed(Aspect.STIFFNESS);
        }
        table.failure.raise();
    }

    /** What the laws have said as they started in new zones, since the last call. */
    public List<Remark> takeRemarks() {
        return table.general == null ? List.of() : table.general.takeRemarks();
    }

    private void useVectorReturn() {
        waitingForReturn = false;
        for (BlockKernel kernel : kernels) {
            kernel.use(VectorReturn.create());
        }
    }

    public void addRelaxedWeight(double[] force, Vector3 gravity) {
        relaxedWeight.addTo(force, gravity);
    }

    public KernelChoice choice() {
        return choice;
    }

    public ZoneMasses masses() {
        return masses;
    }

    /** True if a zone yielded in the last sweep. */
    public boolean isYielding() {
        return yielding;
    }

    /** True if zones are yielding in a grid that mixed discretization cannot keep from locking. */
    public boolean isLocking() {
        return yielding && table.locks;
    }

    /** True if the vector arithmetic did the last sweep. */
    public boolean usesVectors() {
        return vector;
    }

    /** False if a {@link Pass.Kind#TRIAL} sweep gives exactly the change in force of a full one. */
    public boolean canYield() {
        return table.canYield();
    }

    /** K of an isotropic stiffness that is at least the zone's own; 0 for a null zone. */
    public double bulk(int zone) {
        return table.bound.bulk()[zone];
    }

    public double shear(int zone) {
        return table.bound.shear()[zone];
    }
}
