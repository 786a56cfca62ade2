package org.adit.solver.stepper;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/**
 * A release for a mass matrix that is close to the elastic stiffness. Elastic ground then follows the load within a cycle or two, and
 * only what yields or slips is slow. While the load is changing, the elastic motion hides that from the Rayleigh quotient; so the
 * release pauses twice until the elastic motion has died away. The step is Polyak's heavy ball for a condition number of 1/q², where q²
 * is the lowest quotient found. The error of the path is that of the lag behind the load, so the release slows down as q falls, and as
 * yielding amplifies the displacement. The load is let go fastest at first, when least has yielded.
 */
final class ProbingRelease implements Release {
    /** The progress at each pause: 19 % and 75 % of the load. */
    private static final double[] PAUSES = {0.1, 0.5};

    /** A pause lasts this many cycles, and up to five times as long while q falls below {@link #SETTLED} of its last value. */
    private static final int PAUSE = 4;

    private static final double SETTLED = 0.75;

    /** Softer ground shows itself only as the motion found so far dies away, so a pause also lasts this many cycles for each unit of 1/q. */
    private static final double PAUSE_A_PERIOD = 1.25;

    /** The q of elastic ground, and the cycles that the release takes there. */
    private static final double ELASTIC = 0.6;

    private static final double SHORTEST = 11;

    /** Once anything has yielded. Fewer steps put the displacements about 1 % off. */
    private static final double SHORTEST_YIELDING = 16;

    /** It takes this many more cycles for each unit of 1/q, but no more than {@link #LONGEST} in all. */
    private static final double CYCLES_A_PERIOD = 26;

    private static final double LONGEST = 400;
    /** Softness that shows only at the last pause slows the rest to {@link #LATE} cycles, or by this factor: the path so far sets the error. */
    private static final double SLOWING = 4;

    private static final double LATE = 160;

    /** The most in a hurried release, and the most that amplification brings about. */
    private static final double LONG = 280;

    /** The largest displacement over what the first step foretold. Elastic ground stays below this; beyond, its square slows the release. */
    private static final double ELASTIC_AMPLIFICATION = 1.8;

    /** A single step can give any quotient where something starts or stops yielding, so q falls by at most this factor. */
    private static final double STEEPEST_FALL = 0.5;

    /** The gain of the lead over q. The damping is about 4q, which the gain must stay well below. A hurried release goes without. */
    private static final double LEAD = 0.75;

    /** Floors of q during the release and after it. */
    private static final double LOWEST = 0.04;

    private static final double LEAST_FREQUENCY = 5e-4;
    private static final long PATIENCE = 300;
    private static final long FINISH = 30;

    private final BooleanSupplier yielding;
    private final DoubleSupplier lastStep;
    private final double stretch;
    private double progress;
    private double slowest = ELASTIC;
    private double before = 1;
    private double travelled;
    private double foretold;
    /** The cycles that the whole release would take at the last pace, and the most that softness may still ask for. */
    private double pace;

    private double longest = LONGEST;
    private int pauses;
    private int paused;
    private boolean yielded;

    /** Takes the longest translation of the last step, and lasts {@code stretch} times as long as usual. */
    ProbingRelease(BooleanSupplier yielding, DoubleSupplier lastStep, double stretch) {
        this.yielding = yielding;
        this.lastStep = lastStep;
        this.stretch = stretch;
    }

    @Override
    public Terms advance(double quotient) {
        double q = Math.clamp(Math.sqrt(quotient), LEAST_FREQUENCY, 1);
        if (progress == 1) {
            return terms(q);
        }
        yielded = yielded || yielding.getAsBoolean();
        slowest = Math.clamp(q, Math.max(LOWEST, STEEPEST_FALL * slowest), slowest);
        double cycles = stretch * cycles(amplification());
        boolean due = pauses < PAUSES.length && progress >= PAUSES[pauses];
        if (due && yielded && (paused < leastPause() || q < SETTLED * before && paused < 5 * PAUSE)) {
            paused++;
        } else {
            if (due && ++pauses == PAUSES.length) {
                longest = Math.clamp(SLOWING * pace, LATE, LONGEST);
            }
            pace = cycles / stretch;
            paused = 0;
            progress = Math.min(1, progress + 1 / cycles);
        }
        before = q;
        return terms(slowest);
    }

    private boolean isHurried() {
        return stretch < 1;
    }

    private double leastPause() {
        return isHurried() ? PAUSE : Math.max(PAUSE, PAUSE_A_PERIOD / slowest);
    }

    private Terms terms(double q) {
        double lead = yielded && !isHurried() ? LEAD * q : 0;
        return new Terms(Math.pow((1 - q) / (1 + q), 2), STEP_SQUARED / Math.pow(1 + q, 2), held(), lead);
    }

    /** Call once a cycle. */
    private double amplification() {
        if (progress == 0) {
            return 1;
        }
        travelled += lastStep.getAsDouble();
        double compliance = travelled / (1 - held());
        foretold = foretold > 0 ? foretold : compliance / terms(ELASTIC).push();
        return foretold > 0 ? compliance / foretold : 1;
    }

    private double cycles(double amplification) {
        double usual =
                Math.max(yielded ? SHORTEST_YIELDING : 0, SHORTEST + CYCLES_A_PERIOD * (1 / slowest - 1 / ELASTIC));
        double amplified = Math.min(LONG, usual * Math.pow(Math.max(1, amplification / ELASTIC_AMPLIFICATION), 2));
        return isHurried() ? amplified : Math.max(amplified, Math.min(longest, usual));
    }

    private double held() {
        return (1 - progress) * (1 - progress);
    }

    @Override
    public long patience() {
        return PATIENCE;
    }

    @Override
    public long shortFinish() {
        return FINISH;
    }
}
