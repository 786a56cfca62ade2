package org.adit.solver.kernel;

import static org.adit.solver.kernel.Arithmetic.LANES;

import org.adit.solver.grid.Tetrahedra;
import org.adit.solver.material.CoulombSurface;

/**
 * Returns the tetrahedra of several Mohr-Coulomb zones at once to a face or an edge of their surfaces, one zone a lane. It leaves
 * tension and corners to the law. The operations are those of {@code Spectrum} and {@code CoulombReturn} in their order, so the bits are too.
 */
abstract sealed class BlockReturn permits VectorReturn {
    /** What {@link #outcome} holds. */
    static final double ELASTIC = 0;

    static final double RETURNED = 1;
    static final double LEFT_TO_THE_LAW = 2;

    /** The rows of {@link #constants}. */
    static final int LAME = 0;

    static final int TWO_G = LANES;
    static final int FRICTION = 2 * LANES;
    static final int DILATION = 3 * LANES;
    static final int STRENGTH = 4 * LANES;
    static final int TENSION = 5 * LANES;
    static final int FACE = 6 * LANES;
    static final int MAJOR_EDGE = 7 * LANES;
    static final int MINOR_EDGE = 8 * LANES;
    static final int SHIFT = 9 * LANES;
    static final int SAFE_J2 = 10 * LANES;

    final double[] constants = new double[11 * LANES];

    /** For each tetrahedron, a row of lanes. */
    final double[] outcome = new double[Tetrahedra.COUNT * LANES];

    /** The plastic change of the mean stress, which the caller spreads over the zone. */
    final double[] meanChange = new double[Tetrahedra.COUNT * LANES];

    /**
     * Takes a zone into a lane.
     *
     * @param shift from the stored normal stresses to the effective ones
     * @param safeJ2 up to which a tetrahedron is surely elastic
     */
    final void admit(int lane, CoulombSurface surface, double shift, double safeJ2) {
        constants[LAME + lane] = surface.lame();
        constants[TWO_G + lane] = surface.twoG();
        constants[FRICTION + lane] = surface.frictionSlope();
        constants[DILATION + lane] = surface.dilationSlope();
        constants[STRENGTH + lane] = surface.strength();
        constants[TENSION + lane] = surface.tension();
        constants[FACE + lane] = surface.face();
        constants[MAJOR_EDGE + lane] = surface.majorEdge();
        constants[MINOR_EDGE + lane] = surface.minorEdge();
        constants[SHIFT + lane] = shift;
        constants[SAFE_J2 + lane] = safeJ2;
    }

    final void leaveOut(int lane) {
        constants[SAFE_J2 + lane] = Double.POSITIVE_INFINITY;
    }

    abstract int width();

    /** Corrects the tetrahedra of the lanes from {@code lane} on whose J₂, as {@link Arithmetic#area} has it, is not safe. */
    abstract void correct(int lane, double[] stress, double[] area);
}
