package org.adit.ui.debug;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.fish.run.Activation;
import org.adit.fish.run.Debugger;
import org.adit.fish.run.Halt;
import org.adit.fish.run.Halt.Pace;
import org.adit.ui.live.Run;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManagerListener;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.Launch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;

/** One run under the debugger, as the platform's Debug view knows it. */
final class FishTarget extends SteeredElement implements IDebugTarget, Debugger.Listener, IBreakpointManagerListener {
    private static final String LAUNCH_TYPE = "org.adit.ui.deckLaunch";

    private final ILaunch launch;
    private final Run run;
    private final Debugger debugger;
    private final FishThread thread = new FishThread(this);
    private final HaltDisplay display = new HaltDisplay();
    private volatile List<FishFrame> frames = List.of();
    private volatile boolean stepping;
    private volatile boolean ended;

    private FishTarget(ILaunch launch, Run run) {
        super(null);
        this.launch = launch;
        this.run = run;
        debugger = run.debug(this::end);
    }

    /** Takes charge of a run that is about to start. */
    static void attach(Run run) {
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        try {
            ILaunchConfigurationWorkingCopy configuration =
                    launches.getLaunchConfigurationType(LAUNCH_TYPE).newInstance(null, "Adit");
            configuration.setAttribute(ILaunchManager.ATTR_PRIVATE, true);
            launches.removeLaunches(Stream.of(launches.getLaunches())
                    .filter(earlier -> earlier.getDebugTarget() instanceof FishTarget)
                    .toArray(ILaunch[]::new));
            ILaunch launch = new Launch(configuration, ILaunchManager.DEBUG_MODE, frame -> ((FishFrame) frame)
                    .file()
                    .orElse(null));
            FishTarget target = new FishTarget(launch, run);
            LineBreakpoints.manager().addBreakpointListener(target);
            LineBreakpoints.manager().addBreakpointManagerListener(target);
            target.takeBreakpoints();
            target.debugger.attach(target);
            launch.addDebugTarget(target);
            launches.addLaunch(launch);
            target.fireCreationEvent();
        } catch (CoreException failure) {
            ILog.get().log(failure.getStatus());
        }
    }

    Run run() {
        return run;
    }

    /** The innermost first; none unless the run is halted. */
    List<FishFrame> frames() {
        return frames;
    }

    boolean hasEnded() {
        return ended;
    }

    boolean isInStep() {
        return stepping;
    }

    void interrupt() {
        debugger.interrupt();
    }

    @Override
    public void halted(Halt halt) {
        List<Activation> stack = halt.stack();
        List<FishFrame> calls = IntStream.range(0, stack.size())
                .mapToObj(i -> thread.frame(halt, stack.get(i), stack.size() - i))
                .toList();
        frames = calls;
        int cause = stepping && halt.reason().equals("step") ? DebugEvent.STEP_END : DebugEvent.BREAKPOINT;
        stepping = false;
        display.halted(halt, () -> {
            if (run.halt().equals(Optional.of(halt))) {
                display.reveal(calls.getFirst());
                thread.fireSuspendEvent(cause);
            }
        });
    }

    @Override
    public void resumed(Pace pace) {
        frames = List.of();
        stepping = pace != Pace.RUN;
        display.resumed(() -> thread.fireResumeEvent(
                switch (pace) {
                    case RUN -> DebugEvent.CLIENT_REQUEST;
                    case INTO -> DebugEvent.STEP_INTO;
                    case OVER -> DebugEvent.STEP_OVER;
                    case OUT -> DebugEvent.STEP_RETURN;
                }));
    }

    /** The platform tells of changes on several threads, and an older list must not overtake a newer. */
    private synchronized void takeBreakpoints() {
        debugger.setBreakpoints(LineBreakpoints.enabled());
    }

    private void end() {
        LineBreakpoints.manager().removeBreakpointListener(this);
        LineBreakpoints.manager().removeBreakpointManagerListener(this);
        stepping = false;
        ended = true;
        display.ended(() -> {
            thread.fireTerminateEvent();
            fireTerminateEvent();
        });
    }

    @Override
    FishTarget target() {
        return this;
    }

    @Override
    public IDebugTarget getDebugTarget() {
        return this;
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    @Override
    public String getName() {
        return run.title();
    }

    @Override
    public IThread[] getThreads() {
        return ended ? new IThread[0] : new IThread[] {thread};
    }

    @Override
    public boolean hasThreads() {
        return !ended;
    }

    @Override
    public IProcess getProcess() {
        return null;
    }

    @Override
    public boolean supportsBreakpoint(IBreakpoint breakpoint) {
        return breakpoint instanceof LineBreakpoints.DeckBreakpoint;
    }

    @Override
    public void breakpointAdded(IBreakpoint breakpoint) {
        takeBreakpoints();
    }

    @Override
    public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
        takeBreakpoints();
    }

    @Override
    public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
        takeBreakpoints();
    }

    @Override
    public void breakpointManagerEnablementChanged(boolean enabled) {
        takeBreakpoints();
    }

    @Override
    public boolean canDisconnect() {
        return false;
    }

    @Override
    public void disconnect() {
        throw new UnsupportedOperationException("the run is in this process");
    }

    @Override
    public boolean isDisconnected() {
        return false;
    }

    @Override
    public boolean supportsStorageRetrieval() {
        return false;
    }

    @Override
    public IMemoryBlock getMemoryBlock(long start, long length) {
        throw new UnsupportedOperationException("FISH has no addresses");
    }
}
