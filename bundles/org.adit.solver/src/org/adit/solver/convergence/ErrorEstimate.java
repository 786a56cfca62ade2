package org.adit.solver.convergence;

import org.adit.solver.assembly.Assembly;
import org.adit.solver.equilibrium.ConjugateGradients;
import org.adit.solver.equilibrium.Preconditioner;
import org.adit.solver.field.Field;

/** The displacement still to come if the model stays elastic, e = K⁻¹r, by as many conjugate gradients as its size needs. */
public record ErrorEstimate(Field displacement, int passes) {
    private static final int MOST_PASSES = 80;

    /** rᵀM⁻¹r must have fallen by this factor. */
    private static final double REDUCTION = 1e-2;

    /** The iteration ends when e has grown by less than this share in {@link #STEADY_PASSES} passes. */
    private static final double GROWTH = 0.05;

    public static final int STEADY_PASSES = 3;

    static ErrorEstimate elastic(Assembly assembly, Preconditioner preconditioner, Field unbalanced) {
        return elastic(
                assembly,
                preconditioner,
                unbalanced,
                preconditioner.followsAtOnce() ? STEADY_PASSES - 1 : STEADY_PASSES);
    }

    /** It ends once e has held steady for so many passes. It uses up the unbalanced forces. */
    public static ErrorEstimate elastic(
            Assembly assembly, Preconditioner preconditioner, Field unbalanced, int window) {
        ConjugateGradients solver = new ConjugateGradients(assembly, preconditioner, unbalanced);
        double[] lengths = new double[MOST_PASSES + 1];
        double first = 0;
        int passes = 0;
        while (passes < MOST_PASSES) {
            double size = solver.iterate();
            first = Math.max(first, size);
            lengths[++passes] = solver.solution().longestTranslation(assembly.pool());
            boolean steady = lengths[passes] <= (1 + GROWTH) * lengths[Math.max(0, passes - window)];
            if (!(size > 0) || size <= REDUCTION * first && steady) {
                break;
            }
        }
        return new ErrorEstimate(solver.solution(), passes);
    }
}
