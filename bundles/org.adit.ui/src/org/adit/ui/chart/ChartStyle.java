package org.adit.ui.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.text.ParsePosition;
import java.util.HashMap;
import org.adit.io.scale.Caption;
import org.adit.io.scale.DisplayUnit;
import org.adit.io.scale.RoundNumbers;
import org.adit.io.scale.UnitSystem;
import org.adit.ui.parts.Palette;
import org.adit.ui.parts.Shade;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;

/** Replaces SWTChart's blue-on-grey look with plain text and a faint grid on paper. */
final class ChartStyle {
    /** Tick labels in a display unit, or the powers of ten that exponents stand for. */
    private static final class TickFormat extends DecimalFormat {
        private static final long serialVersionUID = 1L;

        private final double unit;
        private final boolean exponents;

        /** SWTChart reads each label back, and shows dots in place of one that it cannot read. */
        private final HashMap<String, Double> labelled = new HashMap<>();

        TickFormat(double unit, boolean exponents) {
            this.unit = unit;
            this.exponents = exponents;
        }

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            String label = !exponents
                    ? new BigDecimal(number / unit, new MathContext(10))
                            .stripTrailingZeros()
                            .toPlainString()
                    : number == Math.rint(number)
                            ? RoundNumbers.tenTo((long) number)
                            : RoundNumbers.figure(Math.pow(10, number));
            labelled.put(label, number);
            return text.append(label);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            position.setIndex(text.length());
            return labelled.getOrDefault(text, 0.0);
        }
    }

    private ChartStyle() {}

    static void apply(Chart chart, Shade shade) {
        chart.setData("org.eclipse.e4.ui.css.disabled", true);
        chart.setBackground(shade.of(Palette.PAPER));
        chart.getPlotArea().setBackground(shade.of(Palette.PAPER));
        chart.getTitle().setVisible(false);
        chart.getLegend().setPosition(SWT.TOP);
        chart.getLegend().setBackground(shade.of(Palette.PAPER));
        chart.getLegend().setForeground(shade.of(Palette.INK));
        chart.getLegend().setFont(JFaceResources.getDialogFont());
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setForeground(shade.of(Palette.INK));
            axis.getTitle().setFont(JFaceResources.getDialogFont());
            axis.getTick().setForeground(shade.of(Palette.MUTED));

            axis.getGrid().setForeground(shade.of(Palette.RULE));
            axis.getGrid().setStyle(LineStyle.SOLID);
        }
        chart.getAxisSet().getXAxis(0).getTick().setTickMarkStepHint(90);
        chart.getAxisSet().getYAxis(0).getTick().setTickMarkStepHint(40);
    }

    /** Titles an axis and labels its ticks, in a unit that suits its range. */
    static void label(IAxis axis, Caption caption, UnitSystem units, boolean exponents) {
        Range range = axis.getRange();
        DisplayUnit unit = exponents
                ? units.own(caption.unit())
                : units.display(caption.unit(), Math.max(Math.abs(range.lower), Math.abs(range.upper)));
        axis.getTitle().setText(unit.title(caption.name()));
        axis.getTick().setFormat(new TickFormat(unit.size(), exponents));
    }

    static void apply(ILineSeries<?> series, Curve curve, Shade shade) {
        boolean line = curve.style() == Curve.Style.LINE || curve.style() == Curve.Style.OUTLINE;
        boolean marked = curve.style() == Curve.Style.MARKED;
        Color colour = shade.of(marked ? Palette.ERROR : Palette.series(curve.colour()));
        series.setDescription(curve.name());
        series.setVisibleInLegend(!curve.name().isEmpty());
        series.setAntialias(SWT.ON);
        series.setLineColor(colour);
        series.setLineWidth(2);
        series.setLineStyle(line ? LineStyle.SOLID : LineStyle.NONE);
        series.setSymbolColor(colour);
        series.setSymbolSize(marked ? 5 : 3);
        series.setSymbolType(
                line && curve.size() > 1 ? ILineSeries.PlotSymbolType.NONE : ILineSeries.PlotSymbolType.CIRCLE);
    }
}
