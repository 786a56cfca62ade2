package org.adit.ui.chart;

import java.util.function.Consumer;
import org.adit.ui.parts.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.ICustomPaintListener;

/** The mouse on a chart: hovering reads a value, a click picks it, a drag or the wheel zooms, a double click fits. */
final class GraphPointer implements ICustomPaintListener {
    private static final int SHORTEST_DRAG = 6;
    private static final double WHEEL_STEP = 0.8;

    private final Graph graph;
    private final Control area;
    private Consumer<Graph.Sample> picked = sample -> {};
    private Point anchor;
    private Point cursor;

    GraphPointer(Graph graph) {
        this.graph = graph;
        area = graph.chart().getPlotArea().getControl();
        graph.chart().getPlotArea().addCustomPaintListener(this);
        area.addListener(SWT.MouseMove, event -> moveTo(new Point(event.x, event.y)));
        area.addListener(SWT.MouseExit, event -> moveTo(null));
        area.addListener(SWT.MouseDown, event -> anchor = event.button == 1 ? new Point(event.x, event.y) : null);
        area.addListener(SWT.MouseUp, this::release);
        area.addListener(SWT.MouseDoubleClick, event -> graph.fit());
        area.addListener(SWT.MouseWheel, this::wheel);
    }

    void onPick(Consumer<Graph.Sample> listener) {
        picked = listener;
    }

    private void moveTo(Point point) {
        cursor = point;
        area.redraw();
    }

    private void release(Event event) {
        Point from = anchor;
        anchor = null;
        if (from == null) {
            return;
        }
        if (Math.min(Math.abs(event.x - from.x), Math.abs(event.y - from.y)) >= SHORTEST_DRAG) {
            graph.zoom(
                    Math.min(from.x, event.x),
                    Math.min(from.y, event.y),
                    Math.max(from.x, event.x),
                    Math.max(from.y, event.y));
        } else {
            graph.nearest(event.x, event.y).ifPresent(picked);
        }
    }

    private void wheel(Event event) {
        double keep = event.count > 0 ? WHEEL_STEP : 1 / WHEEL_STEP;
        Point size = area.getSize();
        graph.zoom(
                (int) (event.x * (1 - keep)),
                (int) (event.y * (1 - keep)),
                (int) (event.x + (size.x - event.x) * keep),
                (int) (event.y + (size.y - event.y) * keep));
    }

    @Override
    public void paintControl(PaintEvent event) {
        if (cursor != null && anchor != null) {
            event.gc.setForeground(graph.shade().of(Palette.MUTED));
            event.gc.drawRectangle(anchor.x, anchor.y, cursor.x - anchor.x, cursor.y - anchor.y);
        } else if (cursor != null) {
            graph.nearest(cursor.x, cursor.y).ifPresent(sample -> label(event.gc, sample));
        }
    }

    private void label(GC gc, Graph.Sample sample) {
        Point at = graph.pixel(sample);
        String text = graph.reading(sample);
        Point extent = gc.textExtent(text);
        int x = Math.max(0, Math.min(at.x + 8, area.getSize().x - extent.x - 10));
        int y = at.y > extent.y + 14 ? at.y - extent.y - 12 : at.y + 8;
        gc.setAntialias(SWT.ON);
        gc.setBackground(graph.shade().of(Palette.INK));
        gc.setForeground(graph.shade().of(Palette.PAPER));
        gc.fillOval(at.x - 4, at.y - 4, 8, 8);
        gc.fillRoundRectangle(x, y, extent.x + 10, extent.y + 4, 6, 6);
        gc.drawText(text, x + 5, y + 2, true);
    }
}
