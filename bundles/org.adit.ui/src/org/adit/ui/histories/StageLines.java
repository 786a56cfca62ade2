package org.adit.ui.histories;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.adit.commands.stages.StageSnapshot;
import org.adit.model.history.Series;
import org.adit.ui.chart.Graph;
import org.adit.ui.parts.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;

/** Draws a numbered line across a chart of histories where each stage ends. */
final class StageLines implements ICustomPaintListener {
    private static final int GAP = 3;

    private final Graph graph;
    private final Map<Integer, Double> places = new TreeMap<>();

    StageLines(Graph graph) {
        this.graph = graph;
        graph.chart().getPlotArea().addCustomPaintListener(this);
    }

    /** A stage stands at the last sample that a history has of it. */
    void place(List<StageSnapshot> stages, Optional<Series> history, Abscissa abscissa, boolean logarithmic) {
        places.clear();
        history.ifPresent(series -> stages.forEach(stage -> {
            int found = series.indexOf(stage.step());
            int sample = found >= 0 ? found : -found - 2;
            if (sample >= 0) {
                double x = abscissa == Abscissa.STEP
                        ? stage.step()
                        : abscissa.coordinate().of(series, sample);
                places.put(stage.number(), logarithmic ? Math.log10(Math.abs(x)) : x);
            }
        }));
    }

    @Override
    public void paintControl(PaintEvent event) {
        IAxis axis = graph.chart().getAxisSet().getXAxis(0);
        Point size = graph.chart().getPlotArea().getSize();
        GC gc = event.gc;
        gc.setForeground(graph.shade().of(Palette.MUTED));
        gc.setLineStyle(SWT.LINE_DOT);
        gc.setLineWidth(1);
        int free = 0;
        for (Map.Entry<Integer, Double> stage : places.entrySet()) {
            int x = Double.isFinite(stage.getValue()) ? axis.getPixelCoordinate(stage.getValue()) : -1;
            String number = stage.getKey().toString();
            int left = x - gc.textExtent(number).x - GAP;
            if (x >= 0 && x <= size.x) {
                gc.drawLine(x, 0, x, size.y);
                if (left >= free) {
                    gc.drawText(number, left, 0, true);
                    free = x;
                }
            }
        }
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    @Override
    public boolean drawBehindSeries() {
        return true;
    }
}
