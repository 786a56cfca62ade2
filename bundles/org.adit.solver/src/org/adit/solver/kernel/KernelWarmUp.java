package org.adit.solver.kernel;

import java.util.stream.IntStream;
import org.adit.solver.grid.Tetrahedra;
import org.adit.solver.grid.Zones;
import org.adit.solver.math.Spectrum;
import org.adit.solver.parallel.WarmUp;

/** Dummy work on which the vector code of the zones is warmed up. */
final class KernelWarmUp {
    /** Counted in zone-steps. Compiling it takes about as long as it saves on so many. */
    static final WarmUp ARITHMETIC = new WarmUp(
            3_000_000, () -> arithmetic(VectorArithmetic.create()), () -> arithmetic(new ScalarArithmetic()));

    /** Counted in steps of yielding zones. */
    static final WarmUp RETURN = new WarmUp(150_000, KernelWarmUp::vectorReturn, KernelWarmUp::scalarReturn);

    private KernelWarmUp() {}

    private static Runnable arithmetic(Arithmetic work) {
        double[] stress = new double[Zones.BLOCK_LENGTH];
        int step = 3 * Arithmetic.LANES;
        return () -> {
            for (int lane = 0; lane < Arithmetic.LANES; lane += work.width()) {
                work.shape(lane, lane + step, lane + 2 * step, lane + 3 * step, lane);
                work.strain(lane, lane + step, lane + 2 * step, lane + 3 * step, lane, lane, stress, lane);
                work.spin(lane, lane + step, lane + 2 * step, lane + 3 * step, lane, stress, lane, 1);
                work.shareInner(lane, stress);
                work.invariant(lane, stress, lane);
                work.total(lane);
                work.force(lane, lane + step, lane + 2 * step, lane + 3 * step, lane, lane, stress, lane);
            }
        };
    }

    private static Runnable vectorReturn() {
        BlockReturn block = VectorReturn.create();
        double[] stress = anyStress();
        double[] area = new double[Tetrahedra.COUNT * Arithmetic.AREA_LENGTH];
        return () -> block.correct(0, stress, area);
    }

    private static Runnable scalarReturn() {
        Spectrum spectrum = new Spectrum();
        int width = VectorReturn.create().width();
        double[] stress = anyStress();
        return () -> {
            for (int k = 0; k < Tetrahedra.COUNT * width; k++) {
                int at = Zones.offset(k % width, k / width);
                spectrum.decompose(stress, at, Arithmetic.LANES);
                spectrum.recompose(stress, at, Arithmetic.LANES);
            }
        };
    }

    private static double[] anyStress() {
        return IntStream.range(0, Zones.BLOCK_LENGTH).mapToDouble(Math::sin).toArray();
    }
}
