package org.adit.solver.stepper;

import java.util.function.BooleanSupplier;
import org.adit.solver.assembly.Assembly;
import org.adit.solver.assembly.Conditions;
import org.adit.solver.equilibrium.Preconditioner;
import org.adit.solver.field.Field;
import org.adit.solver.material.StrengthReduction;
import org.adit.solver.parallel.ThreadPool;

/**
 * Dynamic relaxation with the preconditioner as its mass matrix M, for models that may yield or slip. Every step is committed, so
 * there are no trial states. The first unbalanced force r₀ is held back, and a {@link Release} lets it go and sets the damping.
 */
final class AdaptiveRelaxation implements Stepper {
    /** A system property: the release takes this many times as long. The benchmarks use it for their reference answers. */
    private static final String STRETCH = "adit.release";

    /** A trial of strength reduction asks only whether the model stands, which hardly depends on the path. */
    private static final double TRIAL_STRETCH = 0.2;

    /** A step of creep starts from a guess that leaves next to nothing to let go. */
    private static final double CREEP_STRETCH = 0.01;

    private final Workspace workspace;

    /** The revision of the mesh whose forces are known. The first step only finds them, so that a model at rest needs no set-up. */
    private long meshRevision = -1;

    private Field momentum;
    private HeldLoad load;
    private Release release;
    private long sinceRelease;

    /** Of the last step's preconditioner. The momentum means nothing to one of another kind. */
    private double bound;

    /** v·p and v·r as the last step began. */
    private double inertia;

    private double driving;

    AdaptiveRelaxation(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public void step(boolean measure) {
        Assembly assembly = workspace.assembly();
        if (meshRevision == assembly.grid().meshRevision()) {
            accelerate(assembly, workspace.preconditioner(), workspace.residual());
        } else {
            meshRevision = assembly.grid().meshRevision();
            momentum = null;
            assembly.velocity().clear(assembly.pool());
        }
        workspace.advance(1, measure);
        if (!measure) {
            assembly.residual(workspace.residual());
        }
    }

    /** Sets the velocities from the unbalanced forces. */
    private void accelerate(Assembly assembly, Preconditioner preconditioner, Field residual) {
        ThreadPool pool = assembly.pool();
        Field velocity = assembly.velocity();
        double quotient = 1;
        if (momentum == null || !momentum.fits(residual)) {
            begin(preconditioner, residual);
        } else if (inertia > 0) {
            quotient = Math.max(
                    0,
                    (driving - velocity.dot(pool, residual))
                            / (preconditioner.bound() * assembly.stiffening() * inertia));
        }
        Release.Terms terms = release.advance(quotient);
        double carried = preconditioner.renew(quotient > 1);
        double boundBefore = bound;
        bound = preconditioner.bound() * assembly.stiffening();
        load.drive(momentum, residual, terms.scaled(bound == boundBefore ? carried : 0, 1 / bound), pool);
        sinceRelease = load.holdsBack() ? 0 : sinceRelease + 1;
        if (assembly.conditions().largeStrain()) {
            assembly.project(momentum);
        }
        preconditioner.apply(momentum, velocity);
        double share = preconditioner.admit(velocity);
        if (share < 1) {
            velocity.scale(pool, share);
            momentum.scale(pool, share);
        }
        inertia = velocity.dot(pool, momentum);
        driving = velocity.dot(pool, residual);
    }

    private void begin(Preconditioner preconditioner, Field residual) {
        workspace.beginRelaxation();
        momentum = residual.blank();
        load = new HeldLoad(residual);
        BooleanSupplier yielding = () -> workspace.assembly().isYielding();
        release = preconditioner.followsAtOnce()
                ? new ProbingRelease(
                        yielding,
                        () -> workspace
                                .assembly()
                                .velocity()
                                .longestTranslation(workspace.assembly().pool()),
                        stretch())
                : new SmoothRelease(yielding, stretch());
    }

    private double stretch() {
        Conditions conditions = workspace.assembly().conditions();
        if (conditions.creep().implicit() > 0) {
            return CREEP_STRETCH;
        }
        String asked = System.getProperty(STRETCH);
        if (asked != null) {
            return Double.parseDouble(asked);
        }
        return conditions.strength().reduction() == StrengthReduction.NONE ? 1 : TRIAL_STRETCH;
    }

    @Override
    public boolean holdsBack() {
        return momentum != null && load.holdsBack();
    }

    @Override
    public boolean mayEndSoon() {
        return sinceRelease > 0 && sinceRelease < release.shortFinish();
    }

    @Override
    public long patience() {
        return release == null ? SmoothRelease.PATIENCE : release.patience();
    }

    @Override
    public void end(boolean converged) {
        workspace.rest(converged);
    }
}
