package org.adit.ui.debug;

import java.util.Optional;
import org.adit.ui.debug.LineBreakpoints.DeckBreakpoint;
import org.adit.ui.workspace.Offsets;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IDocumentSetupParticipant;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/**
 * Keeps breakpoints on their statements in a deck with unsaved edits. A marker learns its line only when its file is saved, and
 * whatever touches it before then sends the editor's mark back to the old line: a new condition, a tick in the Breakpoints view, or
 * the platform itself, in the build that follows a new breakpoint. So each breakpoint has a position of its own in the document.
 */
public final class BreakpointAnchors implements IDocumentSetupParticipant, IDocumentListener {
    private static final IAnnotationModelListener RESTORER = BreakpointAnchors::restoreLater;

    @Override
    public void setup(IDocument document) {
        document.addDocumentListener(this);
    }

    /** The markers are right until the first edit. */
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(event.getDocument());
        if (buffer != null && !buffer.isDirty()) {
            LineBreakpoints.all()
                    .filter(breakpoint -> buffer(breakpoint).equals(Optional.of(buffer)))
                    .forEach(BreakpointAnchors::anchor);
        }
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        // The document moves the positions.
    }

    /** Ties a breakpoint to the line that its marker names. */
    static void anchor(DeckBreakpoint breakpoint) {
        buffer(breakpoint).ifPresent(buffer -> {
            IDocument document = buffer.getDocument();
            breakpoint.anchor.ifPresent(document::removePosition);
            try {
                var place = new Position(document.getLineOffset(markedLine(breakpoint) - 1));
                document.addPosition(place);
                breakpoint.anchor = Optional.of(place);
                buffer.getAnnotationModel().addAnnotationModelListener(RESTORER);
            } catch (BadLocationException beyondTheEnd) {
                breakpoint.anchor = Optional.empty();
            }
        });
    }

    /** The line in the editor's text, which a run takes; 0 if the line has been deleted. */
    static int line(DeckBreakpoint breakpoint) {
        return buffer(breakpoint)
                .filter(ITextFileBuffer::isDirty)
                .flatMap(buffer -> breakpoint.anchor.map(place -> line(buffer.getDocument(), place)))
                .orElseGet(() -> markedLine(breakpoint));
    }

    private static int line(IDocument document, Position place) {
        try {
            return place.isDeleted() ? 0 : document.getLineOfOffset(place.getOffset()) + 1;
        } catch (BadLocationException removed) {
            return 0;
        }
    }

    private static void restoreLater(IAnnotationModel marks) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed() && marks instanceof AbstractMarkerAnnotationModel model) {
            display.asyncExec(() -> LineBreakpoints.all().forEach(breakpoint -> restore(model, breakpoint)));
        }
    }

    /** Puts the editor's mark back on the breakpoint's line. */
    private static void restore(AbstractMarkerAnnotationModel model, DeckBreakpoint breakpoint) {
        MarkerAnnotation mark = model.getMarkerAnnotation(breakpoint.getMarker());
        Position shown = mark == null ? null : model.getPosition(mark);
        int line = line(breakpoint);
        buffer(breakpoint)
                .filter(buffer -> buffer.isDirty() && shown != null && line > 0)
                .map(ITextFileBuffer::getDocument)
                .filter(document -> line(document, shown) != line)
                .ifPresent(document -> model.modifyAnnotationPosition(
                        mark, new Position(Offsets.line(document, line).getOffset())));
    }

    private static int markedLine(DeckBreakpoint breakpoint) {
        return breakpoint.getMarker().getAttribute(IMarker.LINE_NUMBER, 0);
    }

    private static Optional<ITextFileBuffer> buffer(DeckBreakpoint breakpoint) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager()
                .getTextFileBuffer(breakpoint.getMarker().getResource().getFullPath(), LocationKind.IFILE));
    }
}
