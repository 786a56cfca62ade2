package org.adit.ui.design;

import java.util.List;
import java.util.Optional;
import org.adit.io.draw.Pen;
import org.adit.io.draw.Rectangle;
import org.adit.io.picture.SectionPainter;
import org.adit.io.scene.LiningSection;
import org.adit.io.scene.SectionMeasure;
import org.adit.model.design.SectionDiagram.Station;
import org.adit.model.quantity.Family;
import org.adit.presentation.scene.Item;
import org.adit.ui.chart.ScreenPen;
import org.adit.ui.live.Picks;
import org.adit.ui.parts.Exports;
import org.adit.ui.parts.Shade;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** The forces of a section on the lining's shape. Hovering reads them, and a click picks the element. */
public final class SectionCanvas {
    private final Canvas canvas;
    private Optional<LiningSection> section = Optional.empty();
    private List<SectionMeasure> measures = SectionMeasure.FORCES;
    private List<SectionPainter> painters = List.of();
    private Optional<Station> hovered = Optional.empty();

    SectionCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addListener(SWT.Paint, event -> paint(event.gc, Shade.around(canvas)));
        canvas.addListener(SWT.Resize, event -> arrange());
        canvas.addListener(SWT.MouseMove, event -> hover(nearest(event)));
        canvas.addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        canvas.addListener(
                SWT.MouseUp, event -> nearest(event).ifPresent(station -> Picks.pick(Optional.of(item(station)))));
    }

    public Control control() {
        return canvas;
    }

    public ImageData image() {
        return Exports.paint(canvas.getSize().x, canvas.getSize().y, gc -> paint(gc, Shade.LIGHT));
    }

    static Item item(Station station) {
        return new Item(Family.LINER, station.element());
    }

    void show(LiningSection shown, List<SectionMeasure> chosen) {
        section = Optional.of(shown);
        measures = chosen;
        hovered = Optional.empty();
        arrange();
    }

    private void arrange() {
        painters =
                section.map(shown -> SectionPainter.of(shown, measures, area())).orElse(List.of());
        canvas.redraw();
    }

    private void paint(GC gc, Shade shade) {
        var pen = new ScreenPen(gc, shade);
        pen.fill(Pen.PAPER, area());
        Optional<Station> marked = hovered.or(() -> section.stream()
                .flatMap(LiningSection::stations)
                .filter(station -> Picks.current().equals(Optional.of(item(station))))
                .findFirst());
        painters.forEach(painter -> painter.paint(pen, marked));
    }

    private void hover(Optional<Station> station) {
        if (!station.equals(hovered)) {
            hovered = station;
            canvas.redraw();
        }
    }

    private Optional<Station> nearest(Event event) {
        return painters.stream()
                .flatMap(painter -> painter.nearest(event.x, event.y).stream())
                .findFirst();
    }

    private Rectangle area() {
        Point size = canvas.getSize();
        return new Rectangle(0, 0, size.x, size.y);
    }
}
