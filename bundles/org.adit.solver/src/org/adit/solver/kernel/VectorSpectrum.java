package org.adit.solver.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.adit.solver.kernel.Arithmetic.LANES;
import static org.adit.solver.kernel.Arithmetic.THIRD;
import static org.adit.solver.kernel.VectorArithmetic.S;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.adit.solver.grid.Tetrahedra;
import org.adit.solver.material.PrincipalBatch;
import org.adit.solver.math.Spectrum;

/** {@link Spectrum} on the Vector API, one tensor a lane, with the same operations and so the same bits. A tensor lies as in a stress block. */
final class VectorSpectrum {
    /** The lanes that it has room for: a vector for each tetrahedron. */
    static final int ROW = Math.max(PrincipalBatch.ROW, Tetrahedra.COUNT * S.length());

    private static final DoubleVector ZEROS = DoubleVector.zero(S);
    private static final DoubleVector HALVES = DoubleVector.broadcast(S, 0.5);
    private static final DoubleVector ONES = DoubleVector.broadcast(S, 1);

    /** The rows of {@link #work}: the mean stress, the deviator's xx and yy, its J₂, and its eigenvalue that stands apart. */
    private static final int MEAN = 0;

    private static final int XX = ROW;
    private static final int YY = 2 * ROW;
    private static final int J2 = 3 * ROW;
    private static final int APART = 4 * ROW;
    private static final int RADIUS = 5 * ROW;
    private static final int PROJECTOR = 6 * ROW;
    private static final int REST = 12 * ROW;
    /** J₃ and √(J₂/3), in rows that are not needed until later. */
    private static final int J3 = REST;

    private static final int UNIT = RADIUS;

    /** Three rows of principal values, rising. They are no numbers for a deviator without J₂ or J₃. */
    final double[] values = new double[3 * ROW];

    private final double[] work = new double[18 * ROW];

    /**
     * Decomposes each tetrahedron of the zones from lane {@code first} on, into a vector of lanes each. Going stage by stage lets the
     * processor work on several vectors at once.
     */
    void decomposeZones(double[] stress, int first) {
        for (int t = 0; t < Tetrahedra.COUNT; t++) {
            findInvariants(stress, 6 * LANES * t + first, t * S.length());
        }
        for (int t = 0; t < Tetrahedra.COUNT; t++) {
            findApart(t * S.length());
        }
        for (int t = 0; t < Tetrahedra.COUNT; t++) {
            project(stress, 6 * LANES * t + first, t * S.length());
        }
        for (int t = 0; t < Tetrahedra.COUNT; t++) {
            order(t * S.length());
        }
    }

    /** The same for some tensors that lie each at its {@link PrincipalUpdate#place}.  */
    void decomposeAll(double[] stress, int count) {
        for (int lane = 0; lane < count; lane += S.length()) {
            findInvariants(stress, PrincipalUpdate.place(lane), lane);
        }
        for (int lane = 0; lane < count; lane += S.length()) {
            findApart(lane);
        }
        for (int lane = 0; lane < count; lane += S.length()) {
            project(stress, PrincipalUpdate.place(lane), lane);
        }
        for (int lane = 0; lane < count; lane += S.length()) {
            order(lane);
        }
    }

    void recomposeAll(double[] stress, int count, double[] flags) {
        for (int lane = 0; lane < count; lane += S.length()) {
            recompose(stress, PrincipalUpdate.place(lane), lane, flags, lane);
        }
    }

    /** Writes the tensors of the present values, in the lanes whose flag, from {@code at} on, is 1. */
    void recompose(double[] stress, int s, int lane, double[] flags, int at) {
        DoubleVector v0 = fromArray(S, values, lane);
        DoubleVector v1 = fromArray(S, values, ROW + lane);
        DoubleVector v2 = fromArray(S, values, 2 * ROW + lane);
        VectorMask<Double> largestApart = fromArray(S, work, APART + lane).compare(VectorOperators.GE, ZEROS);
        DoubleVector low = v1.blend(v0, largestApart);
        DoubleVector high = v2.blend(v1, largestApart);
        DoubleVector centre = low.add(high).mul(HALVES);
        DoubleVector apart = v0.blend(v2, largestApart).sub(centre);
        DoubleVector radius = fromArray(S, work, RADIUS + lane);
        DoubleVector shrink =
                ZEROS.blend(high.sub(low).mul(HALVES).div(radius), radius.compare(VectorOperators.GT, ZEROS));
        VectorMask<Double> chosen = fromArray(S, flags, at).compare(VectorOperators.EQ, ONES);
        for (int i = 0; i < 3; i++) {
            int j = i + 3;
            DoubleVector normal = centre.add(apart.mul(fromArray(S, work, PROJECTOR + i * ROW + lane)))
                    .add(shrink.mul(fromArray(S, work, REST + i * ROW + lane)));
            DoubleVector shear = apart.mul(fromArray(S, work, PROJECTOR + j * ROW + lane))
                    .add(shrink.mul(fromArray(S, work, REST + j * ROW + lane)));
            fromArray(S, stress, s + i * LANES).blend(normal, chosen).intoArray(stress, s + i * LANES);
            fromArray(S, stress, s + j * LANES).blend(shear, chosen).intoArray(stress, s + j * LANES);
        }
    }

    private void findInvariants(double[] stress, int s, int lane) {
        DoubleVector a = fromArray(S, stress, s);
        DoubleVector b = fromArray(S, stress, s + LANES);
        DoubleVector mean = a.add(b).add(fromArray(S, stress, s + 2 * LANES)).mul(THIRD);
        DoubleVector xx = a.sub(mean);
        DoubleVector yy = b.sub(mean);
        DoubleVector zz = xx.neg().sub(yy);
        DoubleVector xy = fromArray(S, stress, s + 3 * LANES);
        DoubleVector xz = fromArray(S, stress, s + 4 * LANES);
        DoubleVector yz = fromArray(S, stress, s + 5 * LANES);
        DoubleVector j2 = xx.mul(xx)
                .add(yy.mul(yy))
                .add(zz.mul(zz))
                .mul(HALVES)
                .add(xy.mul(xy))
                .add(xz.mul(xz))
                .add(yz.mul(yz));
        DoubleVector j3 = xx.mul(yy.mul(zz).sub(yz.mul(yz)))
                .sub(xy.mul(xy.mul(zz).sub(yz.mul(xz))))
                .add(xz.mul(xy.mul(yz).sub(yy.mul(xz))));
        mean.intoArray(work, MEAN + lane);
        xx.intoArray(work, XX + lane);
        yy.intoArray(work, YY + lane);
        j2.intoArray(work, J2 + lane);
        j3.intoArray(work, J3 + lane);
        j2.mul(THIRD).sqrt().intoArray(work, UNIT + lane);
    }

    private void findApart(int lane) {
        DoubleVector j2 = fromArray(S, work, J2 + lane);
        DoubleVector j3 = fromArray(S, work, J3 + lane);
        DoubleVector unit = fromArray(S, work, UNIT + lane);
        DoubleVector r = j3.abs().mul(1.5).div(j2.mul(unit));
        DoubleVector x = r.mul(-0.00819881)
                .add(0.03528473)
                .mul(r)
                .add(-0.09201052)
                .mul(r)
                .add(0.33285804)
                .mul(r)
                .add(1.73205971);
        DoubleVector square = x.mul(x);
        DoubleVector f = x.mul(square.sub(3)).sub(r.add(r));
        DoubleVector slope = square.sub(ONES).mul(3);
        DoubleVector size =
                unit.mul(x.sub(f.mul(slope).div(slope.mul(slope).sub(x.mul(3).mul(f)))));
        size.blend(size.neg(), j3.lt(ZEROS))
                .blend(Double.NaN, j2.lt(Spectrum.SPHERICAL).or(j3.eq(ZEROS)))
                .intoArray(work, APART + lane);
    }

    private void project(double[] stress, int s, int lane) {
        DoubleVector xx = fromArray(S, work, XX + lane);
        DoubleVector yy = fromArray(S, work, YY + lane);
        DoubleVector zz = xx.neg().sub(yy);
        DoubleVector xy = fromArray(S, stress, s + 3 * LANES);
        DoubleVector xz = fromArray(S, stress, s + 4 * LANES);
        DoubleVector yz = fromArray(S, stress, s + 5 * LANES);
        DoubleVector apart = fromArray(S, work, APART + lane);
        DoubleVector j2 = fromArray(S, work, J2 + lane);
        DoubleVector scale = ONES.div(apart.mul(3).mul(apart).sub(j2));
        DoubleVector diagonal = apart.mul(apart).sub(j2);
        DoubleVector p0 =
                scale.mul(xx.mul(xx.add(apart)).add(xy.mul(xy)).add(xz.mul(xz)).add(diagonal));
        DoubleVector p1 =
                scale.mul(yy.mul(yy.add(apart)).add(xy.mul(xy)).add(yz.mul(yz)).add(diagonal));
        DoubleVector p3 = scale.mul(xy.mul(apart.sub(zz)).add(xz.mul(yz)));
        DoubleVector p4 = scale.mul(xz.mul(apart.sub(yy)).add(xy.mul(yz)));
        DoubleVector p5 = scale.mul(yz.mul(apart.sub(xx)).add(xy.mul(xz)));
        p0.intoArray(work, PROJECTOR + lane);
        p1.intoArray(work, PROJECTOR + ROW + lane);
        ONES.sub(p0).sub(p1).intoArray(work, PROJECTOR + 2 * ROW + lane);
        p3.intoArray(work, PROJECTOR + 3 * ROW + lane);
        p4.intoArray(work, PROJECTOR + 4 * ROW + lane);
        p5.intoArray(work, PROJECTOR + 5 * ROW + lane);
        DoubleVector half = apart.mul(HALVES);
        DoubleVector thrice = half.mul(3);
        DoubleVector d0 = xx.add(half).sub(thrice.mul(p0));
        DoubleVector d1 = yy.add(half).sub(thrice.mul(p1));
        DoubleVector d2 = d0.neg().sub(d1);
        DoubleVector d3 = xy.sub(thrice.mul(p3));
        DoubleVector d4 = xz.sub(thrice.mul(p4));
        DoubleVector d5 = yz.sub(thrice.mul(p5));
        d0.intoArray(work, REST + lane);
        d1.intoArray(work, REST + ROW + lane);
        d2.intoArray(work, REST + 2 * ROW + lane);
        d3.intoArray(work, REST + 3 * ROW + lane);
        d4.intoArray(work, REST + 4 * ROW + lane);
        d5.intoArray(work, REST + 5 * ROW + lane);
        d0.mul(d0)
                .add(d1.mul(d1))
                .add(d2.mul(d2))
                .mul(HALVES)
                .add(d3.mul(d3))
                .add(d4.mul(d4))
                .add(d5.mul(d5))
                .sqrt()
                .intoArray(work, RADIUS + lane);
    }

    private void order(int lane) {
        DoubleVector mean = fromArray(S, work, MEAN + lane);
        DoubleVector apart = fromArray(S, work, APART + lane);
        DoubleVector radius = fromArray(S, work, RADIUS + lane);
        DoubleVector lone = mean.add(apart);
        DoubleVector centre = mean.sub(apart.mul(HALVES));
        DoubleVector low = centre.sub(radius);
        DoubleVector high = centre.add(radius);
        VectorMask<Double> largestApart = apart.compare(VectorOperators.GE, ZEROS);
        lone.blend(low, largestApart).intoArray(values, lane);
        low.blend(high, largestApart).intoArray(values, ROW + lane);
        high.blend(lone, largestApart).intoArray(values, 2 * ROW + lane);
    }
}
