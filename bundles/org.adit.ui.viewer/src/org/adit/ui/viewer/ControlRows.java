package org.adit.ui.viewer;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.solver.math.Digits;
import org.adit.solver.math.Vector3;
import org.adit.ui.chart.BoundsFields;
import org.adit.ui.parts.Palette;
import org.adit.ui.parts.Shade;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What the rows above the picture share. */
final class ControlRows {
    private ControlRows() {}

    static void show(Composite row, boolean on) {
        row.setVisible(on);
        ((GridData) row.getLayoutData()).exclude = !on;
        row.requestLayout();
    }

    /** Three numbers with commas or blanks between them. A field with other text turns red. */
    static Optional<Vector3> vector(Control field, String text) {
        double[] numbers = Stream.of(text.replaceAll("[(),;]", " ").strip().split("\\s+"))
                .mapToDouble(BoundsFields::parse)
                .toArray();
        boolean valid = numbers.length == 3 && DoubleStream.of(numbers).allMatch(Double::isFinite);
        field.setForeground(valid ? null : Shade.around(field).of(Palette.ERROR));
        return valid ? Optional.of(Vector3.of(numbers, 0)) : Optional.empty();
    }

    static String text(Vector3 vector, double grain) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> Digits.of(grain * Math.rint(vector.get(axis) / grain), 10))
                .collect(Collectors.joining(", "));
    }
}
