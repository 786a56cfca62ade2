package org.adit.solver.convergence;

import java.util.List;
import java.util.stream.DoubleStream;
import org.adit.solver.Convergence;
import org.adit.solver.Cycling;
import org.adit.solver.Method;
import org.adit.solver.assembly.Assembly;
import org.adit.solver.assembly.ForceContributor;
import org.adit.solver.balance.Accuracy;
import org.adit.solver.balance.Balance;
import org.adit.solver.balance.Spot;
import org.adit.solver.balance.Stage;
import org.adit.solver.field.Field;
import org.adit.solver.stepper.Workspace;

/** Judges a solve by the stage that it belongs to. */
public final class StageConvergence implements Convergence {
    /** An average ratio below this is rounding, and leaves no error to estimate. */
    private static final double ROUNDING = 1e-14;

    /** A local ratio. */
    private static final double NEAR_ROUNDING = 1e-8;

    /** A stage that brings on the weight starts with an average ratio above this. */
    private static final double WEIGHT_RATIO = 1e-2;

    /** A solve whose ratio is met goes on without gain for this many cycles, or half as many as it has taken. */
    private static final long POLISHING = 300;

    /** A stage in which nothing has changed counts as having moved this share of what would give its mean force. */
    private static final double LEAST_MOVEMENT = 1e-3;

    /** Balance is out of reach if, at the present rate, it would take this many times the patience of the method. */
    private static final double HORIZON = 3;

    private static final int HOPELESS_MARKS = 3;

    private final Workspace workspace;
    private final Cycling cycling;
    private final Stage earlier;
    private final double displacementBefore;
    private final double imbalanceBefore;
    private boolean continued;
    private boolean bringsOnWeight;

    private LocalBalance local;
    private RecentMotion recent;
    private StallWatch watch = new StallWatch();
    private StallWatch polish = new StallWatch();
    private StallWatch localWatch = new StallWatch();
    private long markedAt;
    private boolean markedAfterRelease;

    /** Marks in a row at which balance was out of reach. */
    private int hopeless;

    private double markedImbalance;
    private long passes;

    /** What was measured at the cycle {@link #observedAt}. */
    private long observedAt = -1;

    private double movement;
    private double localRatio;
    private double left;
    private double drift;
    private Accuracy accuracy;

    /** The last estimate over the drift at that time, by which later drifts are scaled. */
    private double calibration = 1;

    public StageConvergence(Workspace workspace, Cycling cycling, Stage earlier) {
        this.workspace = workspace;
        this.cycling = cycling;
        this.earlier = earlier;
        Assembly assembly = workspace.assembly();
        workspace.reclaim();
        StageStart begun =
                assembly.conditions().dynamics().isEmpty() ? StageStart.of(assembly, workspace.meter(), earlier) : null;
        imbalanceBefore = residual().size(assembly.pool());
        displacementBefore = assembly.displacement().longestTranslation(assembly.pool());
        restart(assembly);
        if (begun != null) {
            continued = !begun.isNew();
            local.begin(begun, earlier);
            passes++;
        }
    }

    private void restart(Assembly assembly) {

        local = new LocalBalance(workspace.meter());
        recent = new RecentMotion(assembly, residual());
        markedImbalance = 0;
    }

    private Field residual() {
        return workspace.meter().residual();
    }

    /** Measures what costs no pass, once for each cycle that is judged. */
    private void observe() {
        if (observedAt == cycling.cycles()) {
            return;
        }
        Assembly assembly = workspace.assembly();
        if (!recent.fits(assembly)) {
            restart(assembly);
        }
        if (observedAt < 0) {
            // A weaker material changes no force until the first step has let it yield.
            continued &= residual().size(assembly.pool()) <= 2 * imbalanceBefore || isRounding();
            bringsOnWeight = assembly.conditions().gravity().length() > 0
                    && cycling.balance().average() > WEIGHT_RATIO
                    && displacementBefore == 0
                    && earlier.equals(Stage.NONE);
        }
        observedAt = cycling.cycles();
        accuracy = null;
        movement = recent.sinceStart(assembly, assembly.displacement());
        LocalBalance.Worst worst = local.measure(assembly.pool());
        localRatio = worst.ratio();
        left = worst.left();
        double fall = cycling.balance().unbalancedAverage() / markedImbalance;
        double reach = cycling.showsEachStep() ? recent.reach(assembly, residual()) : Math.min(1, fall);
        drift = recent.length(assembly) * reach;
    }

    private boolean isRounding() {
        return cycling.balance().average() < ROUNDING && (continued || localRatio < ROUNDING);
    }

    /** The largest displacement of the stage so far. */
    private double scale() {
        return movement + (continued ? earlier.movement() : 0);
    }

    @Override
    public void review() {
        observe();
        long cycles = cycling.cycles();
        if (cycles >= markedAt + markedAt / 10 || !cycling.showsEachStep()) {
            double cyclesToCome = drift / recent.length(workspace.assembly()) * (cycles - markedAt);
            boolean outOfReach =
                    !cycling.holdsBack() && localRatio > Aim.LOCAL && cyclesToCome > HORIZON * cycling.patience();
            hopeless = outOfReach ? hopeless + 1 : 0;
            mark();
        }
    }

    private void mark() {
        recent.mark(workspace.assembly(), residual());
        markedAt = cycling.cycles();
        markedImbalance = cycling.balance().unbalancedAverage();
        markedAfterRelease = markedAt > 1 && !cycling.holdsBack();
    }

    @Override
    public Trend trend(double watched, long patience) {
        observe();
        if (cycling.holdsBack()) {
            // A slow release gains little by design, and ends by itself.
            watch = new StallWatch();
        }
        watch.note(cycling.cycles(), movement, cycling.balance().average(), watched, localRatio);
        // The rest of a model can go on gaining while one small part of it flows.
        if (cycling.method() == Method.CLASSIC
                || cycling.holdsBack()
                || cycling.balance().average() > Balance.USUAL_RATIO
                || localRatio <= Aim.LOCAL) {
            localWatch = new StallWatch();
        }
        localWatch.note(cycling.cycles(), movement, localRatio);
        if (cycling.cycles() - localWatch.lastGain() > Math.max(POLISHING, patience / 4)
                && localWatch.isFlowing(movement)) {
            return Trend.FLOWING;
        }
        if (cycling.cycles() - watch.lastGain() <= patience) {
            return Trend.CONVERGING;
        }
        return watch.isFlowing(movement) || drift > scale() ? Trend.FLOWING : Trend.STALLED;
    }

    @Override
    public boolean isGivingWay() {
        return hopeless >= HOPELESS_MARKS;
    }

    @Override
    public void forgive() {
        watch = new StallWatch();
        polish = new StallWatch();
        localWatch = new StallWatch();
    }

    @Override
    public boolean isSettled(double ratio) {
        observe();
        if (isRounding()) {
            return true;
        }
        if (cycling.holdsBack()) {
            return false;
        }
        // Near rounding, further cycles gain nothing and only let a floating body drift.
        double asked = localRatio < NEAR_ROUNDING ? Math.max(ratio, Balance.USUAL_RATIO) : ratio;
        Aim aim = Aim.of(asked, workspace.assembly().isYielding(), bringsOnWeight);
        return localRatio <= aim.localRatio() && left <= aim.left() && isWithin(aim.error()) || hasDoneWhatItCan();
    }

    @Override
    public boolean isAtRest() {
        observe();
        double whole = workspace
                .assembly()
                .displacement()
                .longestTranslation(workspace.assembly().pool());
        return isRounding()
                || !cycling.holdsBack()
                        && (localRatio <= Aim.LOCAL && drift <= Aim.YIELDING * whole || hasDoneWhatItCan());
    }

    /** Sliders and yield surfaces can chatter for ever at a level that no longer moves anything. */
    private boolean hasDoneWhatItCan() {
        long cycles = cycling.cycles();
        polish.note(cycles, movement, cycling.balance().average(), localRatio, left);
        return cycles - polish.lastGain() > Math.max(POLISHING, cycles / 3)
                && polish.crept(movement) <= Aim.LOOSEST * scale();
    }

    @Override
    public boolean isWithin(double tolerance) {
        observe();
        if (!markedAfterRelease && cycling.mayEndSoon() && !isRounding()) {
            // Motion under the rising load is softer than what follows, and would swell the estimate.
            mark();
            return false;
        }
        boolean unmoved = cycling.cycles() == 1;
        if (!isRounding()
                && (cycling.holdsBack()
                        || localRatio > Aim.LOCAL_LIMIT
                        || (unmoved ? !continued : calibration * drift > tolerance * scale()))) {
            return false;
        }
        if (accuracy().relative() <= tolerance) {
            return true;
        }
        calibration = drift > 0 ? Math.max(calibration, 1.2 * accuracy.remaining() / drift) : calibration;
        return false;
    }

    @Override
    public Accuracy accuracy() {
        observe();
        if (accuracy == null) {
            accuracy = isRounding() ? Accuracy.EXACT : estimate();
        }
        return accuracy;
    }

    /** The largest of the elastic answer to the forces that are left, the recent motion carried on, and the run of a local mechanism. */
    private Accuracy estimate() {
        Assembly assembly = workspace.assembly();
        workspace.reclaim();
        ErrorEstimate elastic = ErrorEstimate.elastic(assembly, workspace.preconditioner(), residual());
        assembly.residual(residual());
        passes += elastic.passes();
        double remaining = elastic.displacement().longestTranslation(assembly.pool());
        if (!assembly.isLinear()) {
            double carriedOn = drift;
            if (drift > remaining && cycling.method() == Method.ADAPTIVE) {
                // The window also holds motion that has died away. What is to come exceeds the elastic answer by no
                // more than the softening.
                workspace.reclaim();
                carriedOn = Math.min(drift, remaining * recent.softening(assembly, residual()));
                passes++;
            }
            remaining = Math.max(
                    Math.max(remaining, carriedOn),
                    assembly.isYielding() ? recent.runaway(assembly, residual(), local, 10 * Aim.LOCAL) : 0);
        }
        Field end = elastic.displacement();
        end.axpby(assembly.pool(), 1, assembly.displacement(), 1);
        double whole = Math.max(remaining, recent.sinceStart(assembly, end));
        if (continued) {
            whole = Math.max(whole + earlier.movement(), LEAST_MOVEMENT * lockedIn(assembly));
        }
        return remaining == 0 ? Accuracy.EXACT : new Accuracy(remaining, remaining / whole);
    }

    /** The displacement that would give the mean force at a point. */
    private double lockedIn(Assembly assembly) {
        double stiffness = DoubleStream.concat(
                        DoubleStream.of(assembly.lumped(ForceContributor.Lumped.STIFFNESS)),
                        DoubleStream.of(assembly.structure().masses().stiffness))
                .filter(value -> value > 0)
                .average()
                .orElse(Double.POSITIVE_INFINITY);
        return workspace.meter().meanTotal() / stiffness;
    }

    @Override
    public double movement() {
        observe();
        return movement;
    }

    @Override
    public double inherited() {
        boolean zeroed = displacementBefore < earlier.movement() / 2;
        return zeroed && !continued && movement() > 0 ? Math.min(1, earlier.remaining() / movement) : 0;
    }

    @Override
    public Stage stage() {
        observe();
        return new Stage(
                scale(),
                accuracy == null ? drift : accuracy.remaining(),
                residual().size(workspace.assembly().pool()),
                localRatio);
    }

    @Override
    public List<Spot> unsettled(int count) {
        observe();
        return local.above(Aim.LOCAL_LIMIT, workspace.assembly().isYielding(), count);
    }

    @Override
    public List<Spot> moving(int count) {
        return recent.farthest(workspace.assembly(), count);
    }

    /** Passes over the zones that the judging has taken. */
    public long passes() {
        return passes;
    }
}
