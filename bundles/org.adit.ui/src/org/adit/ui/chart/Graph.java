package org.adit.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.adit.io.report.ChartSeries;
import org.adit.io.scale.Caption;
import org.adit.io.scale.UnitSystem;
import org.adit.ui.parts.Shade;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.Range;

/** A chart of any number of curves of any length. It follows its data until the user zooms. */
public final class Graph {
    /** A sample of a curve. */
    public record Sample(Curve curve, int index) {
        public double x() {
            return curve.x()[index];
        }

        public double y() {
            return curve.y()[index];
        }
    }

    private record Drawn(Curve curve, int[] indices) {}

    private static final int MINIMUM_COLUMNS = 600;
    private static final double MARGIN = 0.05;

    private final Chart chart;
    private final List<Drawn> drawn = new ArrayList<>();
    private final GraphPointer pointer;
    private List<Curve> curves = List.of();
    private final GraphAxis x = new GraphAxis();
    private final GraphAxis y = new GraphAxis();
    private UnitSystem units = UnitSystem.SI;
    private boolean zoomed;
    private Shade shade = Shade.LIGHT;

    public Graph(Composite parent) {
        chart = new Chart(parent, SWT.NONE);
        ChartStyle.apply(chart, shade);

        pointer = new GraphPointer(this);
        AxesDialog.offer(this, x, y);
        label();
        chart.getPlotArea().getControl().addListener(SWT.Resize, event -> chart.getDisplay()
                .asyncExec(this::rescale));
    }

    /** After a deferred layout SWTChart moves the ticks to the new size of the plot, but would draw the curves to the old. */
    private void rescale() {
        if (!chart.isDisposed()) {
            chart.updateLayout();
            chart.redraw();
        }
    }

    public Shade shade() {
        return shade;
    }

    public Chart chart() {
        return chart;
    }

    /** A title may end in the SI unit of its numbers, as in "moment (N·m)"; the axis shows a fitting multiple of it. */
    public void setTitles(String across, String up) {
        x.caption = Caption.of(across);
        y.caption = Caption.of(up);
        label();
    }

    /** Says in which units the deck's numbers are. */
    public void setUnits(UnitSystem system) {
        units = system;
        label();
    }

    UnitSystem units() {
        return units;
    }

    public void onPick(Consumer<Sample> listener) {
        pointer.onPick(listener);
    }

    /** Shows magnitudes on a logarithmic y axis, leaving out zeros. */
    public void setLogarithmic(boolean on) {
        y.logarithmic = on;
        fit();
    }

    public void setLogarithmicX(boolean on) {
        x.logarithmic = on;
        fit();
    }

    public void show(List<Curve> shown) {
        curves = List.copyOf(shown);
        redraw();
    }

    /** Shows the lines of a chart, with their gaps. */
    public void show(org.adit.io.report.Chart lines) {
        setTitles(lines.xName(), lines.yName());
        List<Curve> pieces = new ArrayList<>();
        for (ChartSeries trace : lines.traces()) {
            for (int from = 0, to = 0; from < trace.y().length; from = ++to) {
                while (to < trace.y().length && !Double.isNaN(trace.y()[to])) {
                    to++;
                }
                if (to > from) {
                    pieces.add(new Curve(
                            "",
                            trace.colour(),
                            Curve.Style.LINE,
                            Arrays.copyOfRange(trace.x(), from, to),
                            Arrays.copyOfRange(trace.y(), from, to)));
                }
            }
        }
        show(pieces);
    }

    public void fit() {
        zoomed = false;
        redraw();
    }

    /** Shows the part of the plot between two corners, in pixels. */
    public void zoom(int left, int top, int right, int bottom) {
        var across =
                new Range(horizontal().getDataCoordinate(left), horizontal().getDataCoordinate(right));
        var up = new Range(vertical().getDataCoordinate(bottom), vertical().getDataCoordinate(top));
        if (GraphAxis.isDrawable(across) && GraphAxis.isDrawable(up)) {
            horizontal().setRange(across);
            vertical().setRange(up);
            zoomed = true;
            redraw();
        }
    }

    /** On white, whatever the theme. */
    public ImageData picture() {
        Point size = chart.getSize();
        var image = new Image(chart.getDisplay(), size.x, size.y);
        try {
            redraw(Shade.LIGHT);
            chart.renderOffscreenImage(image);
            return image.getImageData();
        } finally {
            image.dispose();
            redraw();
        }
    }

    Point pixel(Sample sample) {
        return new Point(
                horizontal().getPixelCoordinate(x.plotted(sample.x())),
                vertical().getPixelCoordinate(y.plotted(sample.y())));
    }

    /** A sample's values with their units. */
    String reading(Sample sample) {
        return (sample.curve().name() + "  " + y.reading(sample.y(), units) + " at " + x.reading(sample.x(), units))
                .strip();
    }

    /** The drawn sample nearest to a pixel. */
    Optional<Sample> nearest(int right, int down) {
        return drawn.stream()
                .flatMap(d -> Arrays.stream(d.indices()).mapToObj(index -> new Sample(d.curve(), index)))
                .min(Comparator.comparingDouble(sample -> {
                    Point at = pixel(sample);
                    return Math.hypot(at.x - right, at.y - down);
                }));
    }

    /** A theme colours the window only after its first views are made, so each drawing asks anew. */
    private void redraw() {
        redraw(Shade.around(chart));
    }

    private void redraw(Shade wanted) {
        chart.suspendUpdate(true);
        if (shade != wanted) {
            shade = wanted;
            ChartStyle.apply(chart, shade);
        }
        Range kept = vertical().getRange();
        Range across = zoomed
                ? horizontal().getRange()
                : x.range(curves, Curve::x, curves.stream().allMatch(c -> c.style() == Curve.Style.LINE) ? 0 : MARGIN);
        for (ISeries<?> series : chart.getSeriesSet().getSeries()) {
            chart.getSeriesSet().deleteSeries(series.getId());
        }
        drawn.clear();

        curves.forEach(curve -> add(curve, across));
        horizontal().setRange(across);
        vertical().setRange(zoomed ? kept : y.range(curves, Curve::y, MARGIN));
        label();

        chart.getLegend()
                .setVisible(
                        curves.stream().filter(curve -> !curve.name().isEmpty()).count() > 1);
        chart.suspendUpdate(false);
        chart.redraw();
    }

    private void label() {
        ChartStyle.label(horizontal(), x.caption, units, x.logarithmic);
        ChartStyle.label(vertical(), y.caption, units, y.logarithmic);
    }

    private void add(Curve curve, Range across) {
        var seen = new Curve("", 0, curve.style(), x.plotted(curve.x()), y.plotted(curve.y()), curve.size());
        IntStream candidates = curve.style() == Curve.Style.LINE
                ? Arrays.stream(Thinning.indices(
                        seen, across.lower, across.upper, Math.max(MINIMUM_COLUMNS, chart.getSize().x)))
                : IntStream.range(0, curve.size());
        int[] indices = candidates
                .filter(i -> Double.isFinite(seen.x()[i]) && Double.isFinite(seen.y()[i]))
                .toArray();
        if (indices.length > 0) {
            var series = (ILineSeries<?>)
                    chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, Integer.toString(drawn.size()));
            series.setXSeries(
                    Arrays.stream(indices).mapToDouble(i -> seen.x()[i]).toArray());
            series.setYSeries(
                    Arrays.stream(indices).mapToDouble(i -> seen.y()[i]).toArray());
            ChartStyle.apply(series, curve, shade);
            drawn.add(new Drawn(curve, indices));
        }
    }

    private IAxis horizontal() {
        return chart.getAxisSet().getXAxis(0);
    }

    private IAxis vertical() {
        return chart.getAxisSet().getYAxis(0);
    }
}
