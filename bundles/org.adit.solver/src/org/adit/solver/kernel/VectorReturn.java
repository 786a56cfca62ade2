package org.adit.solver.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.adit.solver.kernel.Arithmetic.LANES;
import static org.adit.solver.kernel.Arithmetic.THIRD;
import static org.adit.solver.kernel.VectorArithmetic.S;
import static org.adit.solver.kernel.VectorSpectrum.ROW;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.adit.solver.grid.Tetrahedra;

/** {@link BlockReturn} on the Vector API. As in {@link VectorArithmetic}, each step is straight-line code that hands on through an array. */
final class VectorReturn extends BlockReturn {
    private static final DoubleVector ZEROS = DoubleVector.zero(S);
    private static final DoubleVector HALVES = DoubleVector.broadcast(S, 0.5);
    private static final DoubleVector ONES = DoubleVector.broadcast(S, 1);

    /** The rows of {@link #work}: the principal effective stresses, before and after the return; and the sum of the stored ones. */
    private static final int TRIAL = 0;

    private static final int RESULT = 3 * ROW;
    private static final int TRACE = 6 * ROW;
    /** The overstress, 1 where the face has taken it, and σ₁ − σ₂ and σ₂ − σ₃ after that attempt. */
    private static final int EXCESS = 7 * ROW;

    private static final int ON_FACE = 8 * ROW;
    private static final int MAJOR_GAP = 9 * ROW;
    private static final int MINOR_GAP = 10 * ROW;

    private final double[] work = new double[11 * ROW];
    private final VectorSpectrum spectrum = new VectorSpectrum();

    /** Hides this class from the verifier of its caller, which must load where the Vector API is missing. */
    static BlockReturn create() {
        return new VectorReturn();
    }

    @Override
    int width() {
        return S.length();
    }

    @Override
    void correct(int lane, double[] stress, double[] area) {
        // Where that gives no number, the tetrahedron is left to the law.
        spectrum.decomposeZones(stress, lane);
        for (int t = 0; t < Tetrahedra.COUNT; t++) {
            returnToFace(t * S.length(), lane);
        }
        for (int t = 0; t < Tetrahedra.COUNT; t++) {
            returnToEdge(
                    t * S.length(), lane, LANES * t + lane, area, t * Arithmetic.AREA_LENGTH + Arithmetic.J2 + lane);
        }
        for (int t = 0; t < Tetrahedra.COUNT; t++) {
            keepMean(t * S.length(), lane, LANES * t + lane);
            spectrum.recompose(stress, 6 * LANES * t + lane, t * S.length(), outcome, LANES * t + lane);
        }
    }

    /** The tetrahedron's values lie at {@code slot} of each row. */
    private void returnToFace(int slot, int lane) {
        DoubleVector v0 = fromArray(S, spectrum.values, slot);
        DoubleVector v1 = fromArray(S, spectrum.values, ROW + slot);
        DoubleVector v2 = fromArray(S, spectrum.values, 2 * ROW + slot);
        v0.add(v1).add(v2).intoArray(work, TRACE + slot);
        DoubleVector shift = fromArray(S, constants, SHIFT + lane);
        DoubleVector s0 = v0.add(shift);
        DoubleVector s1 = v1.add(shift);
        DoubleVector s2 = v2.add(shift);
        s0.intoArray(work, TRIAL + slot);
        s1.intoArray(work, TRIAL + ROW + slot);
        s2.intoArray(work, TRIAL + 2 * ROW + slot);
        DoubleVector dilation = fromArray(S, constants, DILATION + lane);
        DoubleVector excess =
                fromArray(S, constants, FRICTION + lane).mul(s2).sub(s0).sub(fromArray(S, constants, STRENGTH + lane));
        DoubleVector lambda = excess.mul(fromArray(S, constants, FACE + lane));
        DoubleVector common = lambda.mul(fromArray(S, constants, LAME + lane)).mul(dilation.sub(ONES));
        DoubleVector flow = lambda.mul(fromArray(S, constants, TWO_G + lane));
        DoubleVector first = s0.sub(common).add(flow);
        DoubleVector second = s1.sub(common);
        DoubleVector third = s2.sub(common).sub(flow.mul(dilation));
        first.intoArray(work, RESULT + slot);
        second.intoArray(work, RESULT + ROW + slot);
        third.intoArray(work, RESULT + 2 * ROW + slot);
        excess.intoArray(work, EXCESS + slot);
        first.sub(second).intoArray(work, MAJOR_GAP + slot);
        second.sub(third).intoArray(work, MINOR_GAP + slot);
        ZEROS.blend(
                        ONES,
                        first.compare(VectorOperators.LE, second)
                                .and(second.compare(VectorOperators.LE, third))
                                .and(third.compare(VectorOperators.LE, fromArray(S, constants, TENSION + lane))))
                .intoArray(work, ON_FACE + slot);
    }

    /** Also settles the outcome. */
    private void returnToEdge(int slot, int lane, int at, double[] area, int j2) {
        DoubleVector s0 = fromArray(S, work, TRIAL + slot);
        DoubleVector s1 = fromArray(S, work, TRIAL + ROW + slot);
        DoubleVector s2 = fromArray(S, work, TRIAL + 2 * ROW + slot);
        VectorMask<Double> majorPair = fromArray(S, work, MAJOR_GAP + slot).compare(VectorOperators.GT, ZEROS);
        DoubleVector dilation = fromArray(S, constants, DILATION + lane);
        DoubleVector tension = fromArray(S, constants, TENSION + lane);
        DoubleVector major = s0.blend(s0.add(s1).mul(HALVES), majorPair);
        DoubleVector minor = s1.add(s2).mul(HALVES).blend(s2, majorPair);
        DoubleVector lambda = fromArray(S, constants, FRICTION + lane)
                .mul(minor)
                .sub(major)
                .sub(fromArray(S, constants, STRENGTH + lane))
                .mul(fromArray(S, constants, MINOR_EDGE + lane)
                        .blend(fromArray(S, constants, MAJOR_EDGE + lane), majorPair));
        DoubleVector common = lambda.mul(fromArray(S, constants, LAME + lane)).mul(dilation.sub(ONES));
        DoubleVector flow = lambda.mul(fromArray(S, constants, TWO_G + lane));
        DoubleVector majorFlow = flow.mul(ONES.blend(HALVES, majorPair));
        DoubleVector minorFlow = flow.mul(dilation).mul(HALVES.blend(ONES, majorPair));
        DoubleVector first = major.add(majorFlow.sub(common));
        DoubleVector third = minor.sub(minorFlow.add(common));
        VectorMask<Double> onEdge = majorPair
                .or(fromArray(S, work, MINOR_GAP + slot).compare(VectorOperators.GT, ZEROS))
                .and(first.compare(VectorOperators.LE, third))
                .and(third.compare(VectorOperators.LE, tension))
                .and(s2.sub(s1)
                        .blend(s1.sub(s0), majorPair)
                        .compare(
                                VectorOperators.LE,
                                minorFlow.blend(majorFlow, majorPair).mul(2)));
        VectorMask<Double> onFace = fromArray(S, work, ON_FACE + slot).compare(VectorOperators.GT, ZEROS);
        first.blend(fromArray(S, work, RESULT + slot), onFace).intoArray(work, RESULT + slot);
        third.blend(first, majorPair)
                .blend(fromArray(S, work, RESULT + ROW + slot), onFace)
                .intoArray(work, RESULT + ROW + slot);
        third.blend(fromArray(S, work, RESULT + 2 * ROW + slot), onFace).intoArray(work, RESULT + 2 * ROW + slot);
        DoubleVector excess = fromArray(S, work, EXCESS + slot);
        DoubleVector found = DoubleVector.broadcast(S, LEFT_TO_THE_LAW)
                .blend(ONES, excess.compare(VectorOperators.GT, ZEROS).and(onFace.or(onEdge)))
                .blend(ZEROS, excess.compare(VectorOperators.LE, ZEROS).and(s2.compare(VectorOperators.LE, tension)));
        ZEROS.blend(found, fromArray(S, area, j2).compare(VectorOperators.GT, fromArray(S, constants, SAFE_J2 + lane)))
                .intoArray(outcome, at);
    }

    private void keepMean(int slot, int lane, int at) {
        DoubleVector r0 = fromArray(S, work, RESULT + slot);
        DoubleVector r1 = fromArray(S, work, RESULT + ROW + slot);
        DoubleVector r2 = fromArray(S, work, RESULT + 2 * ROW + slot);
        DoubleVector excess =
                r0.add(r1).add(r2).sub(fromArray(S, work, TRACE + slot)).mul(THIRD);
        excess.sub(fromArray(S, constants, SHIFT + lane)).intoArray(meanChange, at);
        DoubleVector v0 = r0.sub(excess);
        DoubleVector v1 = r1.sub(excess);
        DoubleVector v2 = r2.sub(excess);
        v0.intoArray(spectrum.values, slot);
        v1.intoArray(spectrum.values, ROW + slot);
        v2.intoArray(spectrum.values, 2 * ROW + slot);
    }
}
