package org.adit.ui.chart;

import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.adit.io.draw.Pen;
import org.adit.io.draw.Rectangle;
import org.adit.ui.parts.Palette;
import org.adit.ui.parts.Shade;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;

/** Draws on a widget or an image what the terminal draws into files. */
public final class ScreenPen implements Pen {
    private static final int OPAQUE = 255;

    private final GC gc;
    private final Shade shade;

    public ScreenPen(GC gc, Shade shade) {
        this.gc = gc;
        this.shade = shade;
        gc.setAntialias(SWT.ON);
        gc.setLineJoin(SWT.JOIN_ROUND);
    }

    @Override
    public void fill(int colour, double opacity, double... polygon) {
        gc.setBackground(shade.of(Palette.of(colour)));
        gc.setAlpha((int) Math.round(OPAQUE * opacity));
        gc.setFillRule(SWT.FILL_WINDING);
        trace(polygon, gc::fillPath);
        gc.setAlpha(OPAQUE);
    }

    @Override
    public void fill(int colour, Rectangle area) {
        fill(colour, 1, DoubleStream.of(area.outline()).map(Math::rint).toArray());
    }

    @Override
    public void stroke(int colour, double width, double... polyline) {
        gc.setForeground(shade.of(Palette.of(colour)));
        gc.setLineWidth((int) Math.max(1, Math.round(width)));
        trace(polyline, gc::drawPath);
    }

    @Override
    public void dots(int colour, double diameter, double... centres) {
        gc.setBackground(shade.of(Palette.of(colour)));
        for (int i = 0; i < centres.length; i += 2) {
            gc.fillOval(
                    (int) Math.round(centres[i] - diameter / 2),
                    (int) Math.round(centres[i + 1] - diameter / 2),
                    (int) diameter,
                    (int) diameter);
        }
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, double size, int colour) {
        int left = (int) Math.round(-anchor.share() * width(text, size));
        var place = new Transform(gc.getDevice());
        place.translate(Math.round(x), Math.round(y));
        place.rotate(anchor == Anchor.UPWARDS ? -90 : 0);
        gc.setTransform(place);
        gc.setForeground(shade.of(Palette.of(colour)));
        gc.drawString(text, left, -gc.getFontMetrics().getHeight() / 2, true);
        gc.setTransform(null);
        place.dispose();
    }

    @Override
    public double width(String text, double size) {
        // A font's height is in points of 1/72 inch, and macOS counts 72 pixels to the inch where the others count 96.
        int height = (int) (Util.isMac() ? size - 1 : size * 72 / 96);
        gc.setFont(JFaceResources.getResources()
                .get(FontDescriptor.createFrom(JFaceResources.getDialogFont()).setHeight(height)));
        return gc.stringExtent(text).x;
    }

    private void trace(double[] points, Consumer<Path> use) {
        var path = new Path(gc.getDevice());
        for (int i = 0; i < points.length; i += 2) {
            if (i == 0) {
                path.moveTo((float) points[i], (float) points[i + 1]);
            } else {
                path.lineTo((float) points[i], (float) points[i + 1]);
            }
        }
        use.accept(path);
        path.dispose();
    }
}
