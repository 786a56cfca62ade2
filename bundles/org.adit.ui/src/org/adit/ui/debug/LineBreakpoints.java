package org.adit.ui.debug;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.adit.fish.run.Debugger;
import org.adit.ui.workspace.DeckFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.eclipse.jface.text.Position;

/** The breakpoints in decks. */
public final class LineBreakpoints {
    static final String MODEL = "org.adit.ui.fish";
    private static final String MARKER = "org.adit.ui.breakpoint";
    private static final String CONDITION = "condition";

    /** One of them. The platform makes it anew from its marker at each start. */
    public static final class DeckBreakpoint extends LineBreakpoint {
        /** Its place in the deck's document, which counts while that has unsaved edits. */
        volatile Optional<Position> anchor = Optional.empty();

        @Override
        public String getModelIdentifier() {
            return MODEL;
        }

        /** A FISH expression; empty to halt always. */
        String condition() {
            return getMarker().getAttribute(CONDITION, "");
        }

        void setCondition(String condition) throws CoreException {
            getMarker().setAttributes(new String[] {CONDITION, IMarker.MESSAGE}, new Object[] {
                condition, condition.isEmpty() ? "Breakpoint" : "Breakpoint if " + condition
            });
        }
    }

    private LineBreakpoints() {}

    /** Whether a run under the debugger would have somewhere to halt. */
    public static boolean anyEnabled() {
        return !enabled().isEmpty();
    }

    static List<Debugger.Breakpoint> enabled() {
        return all().filter(breakpoint ->
                        manager().isEnabled() && breakpoint.getMarker().getAttribute(IBreakpoint.ENABLED, false))
                .map(breakpoint -> new Debugger.Breakpoint(
                        DeckFiles.path(breakpoint.getMarker().getResource()),
                        BreakpointAnchors.line(breakpoint),
                        breakpoint.condition()))
                .toList();
    }

    static Optional<DeckBreakpoint> at(IFile file, int line) {
        return all().filter(breakpoint ->
                        breakpoint.getMarker().getResource().equals(file) && BreakpointAnchors.line(breakpoint) == line)
                .findFirst();
    }

    static DeckBreakpoint add(IFile file, int line) throws CoreException {
        var breakpoint = new DeckBreakpoint();
        file.getWorkspace()
                .run(
                        monitor -> {
                            breakpoint.setMarker(file.createMarker(
                                    MARKER,
                                    Map.of(
                                            IBreakpoint.ID,
                                            MODEL,
                                            IBreakpoint.ENABLED,
                                            true,
                                            IMarker.LINE_NUMBER,
                                            line,
                                            IMarker.MESSAGE,
                                            "Breakpoint")));
                            BreakpointAnchors.anchor(breakpoint);
                            manager().addBreakpoint(breakpoint);
                        },
                        null,
                        IWorkspace.AVOID_UPDATE,
                        null);
        return breakpoint;
    }

    static IBreakpointManager manager() {
        return DebugPlugin.getDefault().getBreakpointManager();
    }

    static Stream<DeckBreakpoint> all() {
        return Stream.of(manager().getBreakpoints(MODEL))
                .map(DeckBreakpoint.class::cast)
                .filter(breakpoint -> breakpoint.getMarker().exists());
    }
}
