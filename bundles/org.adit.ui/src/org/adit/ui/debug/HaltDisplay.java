package org.adit.ui.debug;

import java.util.List;
import org.adit.fish.run.Halt;
import org.adit.ui.live.ConsoleLog;
import org.adit.ui.live.LiveModel;
import org.adit.ui.parts.Views;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

/** Brings the debugger's views and keys forward while a run is halted. The platform's events follow in their order. */
final class HaltDisplay {
    private static final String KEYS = "org.adit.ui.debugging";

    private final IWorkbench workbench = PlatformUI.getWorkbench();
    private IContextActivation keys;

    void halted(Halt halt, Runnable event) {
        if (!List.of("step", "breakpoint", "pause").contains(halt.reason())) {
            LiveModel.get().log().add(ConsoleLog.Tone.WARNING, "Halted, " + halt.reason());
        }
        later(() -> {
            if (keys == null) {
                keys = workbench.getService(IContextService.class).activateContext(KEYS);
                Views.show(page(), IDebugUIConstants.ID_DEBUG_VIEW, IWorkbenchPage.VIEW_VISIBLE);
                Views.show(page(), IDebugUIConstants.ID_VARIABLE_VIEW, IWorkbenchPage.VIEW_VISIBLE);
            }
            event.run();
        });
    }

    /** The platform would show the line only once the Debug view has selected the frame, and never while that is closed. */
    void reveal(FishFrame frame) {
        DebugUITools.displaySource(DebugUITools.lookupSource(frame, null), page());
    }

    void resumed(Runnable event) {
        later(event);
    }

    void ended(Runnable event) {
        later(() -> {
            if (keys != null) {
                workbench.getService(IContextService.class).deactivateContext(keys);
            }
            event.run();
        });
    }

    private IWorkbenchPage page() {
        return workbench.getWorkbenchWindows()[0].getActivePage();
    }

    private void later(Runnable task) {
        if (!workbench.getDisplay().isDisposed()) {
            workbench.getDisplay().asyncExec(() -> {
                if (!workbench.isClosing()) {
                    task.run();
                }
            });
            LiveModel.get().touch();
        }
    }
}
