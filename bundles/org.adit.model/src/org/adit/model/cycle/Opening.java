package org.adit.model.cycle;

import org.adit.solver.Cycling;
import org.adit.solver.Engine;
import org.adit.solver.Method;
import org.adit.solver.balance.Balance;
import org.adit.solver.balance.Stage;

/**
 * The two cycles that guess the end of a span of creep. In the first its time passes while the model moves as in the last span; the second
 * adds the elastic answer to the forces that this leaves.
 *
 * @param stage by which any further cycles are judged
 * @param suffices the guess is surely within the tolerance, so that none are needed
 */
record Opening(Stage stage, Balance balance, long passes, boolean suffices) {
    /** Where there is nothing to guess. */
    static final Opening NONE = new Opening(Stage.NONE, Balance.UNKNOWN, 0, false);

    /** The error that is left, as a share of the last correction: in a linear model, and where the stiffness is only a secant. */
    private static final double LINEAR_ERROR = 0.2;

    private static final double SECANT_ERROR = 5;

    /** Takes an engine that is loaded with the span's time, and the work of loading it with none. */
    static Opening of(Engine engine, ImplicitCreep creep, Runnable stopTime, double tolerance) {
        Cycling cycling = engine.begin(Method.CLASSIC);
        cycling.step(true);
        stopTime.run();
        double correction = cycling.aim(creep.motions())
                .longestTranslation(engine.assembly().pool());
        cycling.step(true);
        double movement = creep.movement();
        boolean suffices = !engine.isYielding()
                && (engine.isLinear() ? LINEAR_ERROR : SECANT_ERROR) * correction < tolerance * movement;
        Stage left = suffices ? Stage.NONE : cycling.judge(Stage.NONE).stage();
        return new Opening(
                new Stage(movement, 0, left.imbalance(), left.localRatio()),
                cycling.balance(),
                cycling.cycles() + cycling.extraPasses(),
                suffices);
    }
}
