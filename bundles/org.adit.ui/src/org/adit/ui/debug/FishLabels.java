package org.adit.ui.debug;

import org.adit.ui.parts.Icons;
import org.adit.ui.workspace.DeckFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** How the platform's debug views show a run, and which editor shows its source. */
public final class FishLabels extends LabelProvider implements IDebugModelPresentation {
    @Override
    public String getText(Object element) {
        return switch (element) {
            case FishTarget target -> target.getName();
            case FishThread thread -> thread.getName();
            case FishFrame frame -> frame.getName();
            case LineBreakpoints.DeckBreakpoint breakpoint ->
                breakpoint.getMarker().getResource().getName() + ":"
                        + BreakpointAnchors.line(breakpoint)
                        + (breakpoint.condition().isEmpty() ? "" : " if " + breakpoint.condition());
            default -> null;
        };
    }

    @Override
    public Image getImage(Object element) {
        return element instanceof FishVariable variable && variable.reach() != FishVariable.Reach.ELEMENT
                ? Icons.image(variable.reach() == FishVariable.Reach.GLOBAL ? "global" : "local")
                : null;
    }

    @Override
    public void computeDetail(IValue value, IValueDetailListener listener) {
        listener.detailComputed(
                value, value instanceof FishValue own ? own.getReferenceTypeName() + ": " + own.getValueString() : "");
    }

    @Override
    public IEditorInput getEditorInput(Object element) {
        Object file = element instanceof IBreakpoint breakpoint
                ? breakpoint.getMarker().getResource()
                : element;
        return file instanceof IFile deck ? new FileEditorInput(deck) : null;
    }

    @Override
    public String getEditorId(IEditorInput input, Object element) {
        return DeckFiles.EDITOR;
    }

    @Override
    public void setAttribute(String attribute, Object value) {
        // The labels have no options.
    }
}
