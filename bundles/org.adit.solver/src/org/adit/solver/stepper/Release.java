package org.adit.solver.stepper;

/**
 * How {@link AdaptiveRelaxation} lets go of the load, and how hard it damps the motion meanwhile. Plasticity remembers the path, so
 * the model must pass through states near equilibrium, and neither lag far behind the load nor overshoot it.
 */
interface Release {
    /** The step is stable while (step)² × (largest eigenvalue) stays below 4. */
    double STEP_SQUARED = 3.8;

    /**
     * The terms of one step, p ← keep·p + push·e; see {@link HeldLoad#drive}.
     *
     * @param held the share of the first unbalanced force that is still held back
     * @param lead the share of e that is added to the lead in each cycle
     */
    record Terms(double keep, double push, double held, double lead) {
        Terms scaled(double ofKeep, double ofPush) {
            return new Terms(ofKeep * keep, ofPush * push, held, lead);
        }
    }

    /**
     * Moves on by one cycle.
     *
     * @param quotient the Rayleigh quotient vᵀKv / vᵀMv of the last step with the tangent stiffness, as a share of its bound
     */
    Terms advance(double quotient);

    /** Cycles without gain that make a stall. */
    long patience();

    /** Cycles after the release within which most solves end, if they are few; else 0. */
    long shortFinish();
}
