package org.adit.solver.stepper;

import java.util.function.BooleanSupplier;

/**
 * One smooth ramp over many periods of the present motion, which is damped critically (Underwood, 1983). It suits a preconditioner
 * under which the elastic motion is itself slow.
 */
final class SmoothRelease implements Release {
    /** The release lasts this many radians of the motion, and no more than {@link #LONGEST} cycles. */
    private static final double SPAN = 25;

    private static final double LONGEST = 1000;

    /** While anything yields or slips, when the path matters most. */
    private static final double YIELDING_SPAN = 60;

    /** The quotient starts out at the highest frequencies, which say nothing of how fast the model can follow. */
    private static final double HIGHEST_FREQUENCY = 0.25;

    private static final double LEAST_FREQUENCY = 1e-3;

    static final long PATIENCE = 2000;

    private final BooleanSupplier yielding;
    private final double stretch;
    private double progress;

    /** It takes {@code stretch} times as long as usual. */
    SmoothRelease(BooleanSupplier yielding, double stretch) {
        this.yielding = yielding;
        this.stretch = stretch;
    }

    @Override
    public Terms advance(double quotient) {
        double frequency = Math.clamp(Math.sqrt(STEP_SQUARED * quotient), LEAST_FREQUENCY, 1);
        double span = yielding.getAsBoolean() ? YIELDING_SPAN : SPAN;
        progress =
                Math.min(1, progress + Math.max(Math.min(frequency, HIGHEST_FREQUENCY) / span, 1 / LONGEST) / stretch);
        double held = 1 - progress * progress * (3 - 2 * progress);
        return new Terms((1 - frequency) / (1 + frequency), STEP_SQUARED / (1 + frequency), held, 0);
    }

    @Override
    public long patience() {
        return PATIENCE;
    }

    @Override
    public long shortFinish() {
        return 0;
    }
}
