package org.adit.ui.chart;

import org.adit.io.scale.Bounds;
import org.adit.io.scale.DisplayUnit;
import org.adit.solver.math.Digits;
import org.adit.ui.parts.Palette;
import org.adit.ui.parts.Shade;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Two fields in which the ends of a scale are fixed, in the unit that stands beside them. They fill four cells of a grid. */
public final class BoundsFields {
    private final Text minimum;
    private final Text maximum;
    private final Label symbol;
    private DisplayUnit unit = DisplayUnit.PLAIN;

    public BoundsFields(Composite row, Runnable changed) {
        minimum = field(row, changed);
        new Label(row, SWT.NONE).setText("to");
        maximum = field(row, changed);
        symbol = new Label(row, SWT.NONE);
    }

    /** A field for a number that may be left empty. */
    public static Text field(Composite row, Runnable changed) {
        var text = new Text(row, SWT.SINGLE | SWT.BORDER);
        text.setMessage("automatic");
        GridDataFactory.swtDefaults().hint(72, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> changed.run());
        return text;
    }

    /** NaN where a field holds no number; other text turns red. */
    public static double number(Text field) {
        double number = parse(field.getText());
        field.setForeground(
                Double.isNaN(number) && !field.getText().isBlank()
                        ? Shade.around(field).of(Palette.ERROR)
                        : null);
        return number;
    }

    /** NaN for text that is no number. */
    public static double parse(String text) {
        String plain = text.strip().replace('\u2212', '-');
        return plain.matches("[-+]?(\\d{1,20}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?")
                ? Double.parseDouble(plain)
                : Double.NaN;
    }

    /** In the deck's units. */
    public Bounds get() {
        var bounds = new Bounds(number(minimum) * unit.size(), number(maximum) * unit.size());
        if (bounds.isEmpty()) {
            maximum.setForeground(Shade.around(maximum).of(Palette.ERROR));
        }
        return bounds.isEmpty() ? Bounds.AUTOMATIC : bounds;
    }

    public void set(Bounds bounds) {
        minimum.setText(bounds.hasMinimum() ? Digits.of(bounds.minimum() / unit.size(), 8) : "");
        maximum.setText(bounds.hasMaximum() ? Digits.of(bounds.maximum() / unit.size(), 8) : "");
    }

    /** Changes the unit, unless a number has been typed in the present one. */
    public void offer(DisplayUnit other) {
        if (minimum.getText().isBlank() && maximum.getText().isBlank() && !unit.equals(other)) {
            unit = other;
            symbol.setText(unit.symbol());
            symbol.requestLayout();
        }
    }
}
