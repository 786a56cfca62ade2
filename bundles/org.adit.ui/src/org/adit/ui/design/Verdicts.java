package org.adit.ui.design;

import java.util.List;
import java.util.stream.Stream;
import org.adit.ui.parts.Palette;
import org.adit.ui.parts.Shade;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The findings of a check, each in a paragraph of its own, and in red where an element fails. */
final class Verdicts {
    /** One finding. */
    record Finding(String text, boolean fails) {}

    private final Composite column;
    private List<Finding> shown = List.of();

    Verdicts(Composite column) {
        this.column = column;
    }

    void show(List<Finding> findings) {
        if (findings.equals(shown)) {
            return;
        }
        shown = List.copyOf(findings);
        Stream.of(column.getChildren()).forEach(Control::dispose);
        for (Finding finding : findings) {
            var label = new Label(column, SWT.WRAP);
            // A theme would paint over the red.
            label.setData("org.eclipse.e4.ui.css.disabled", true);
            label.setText(LegacyActionTools.escapeMnemonics(finding.text));
            label.setForeground(Shade.around(column).of(finding.fails ? Palette.ERROR : Palette.INK));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(label);
        }
        column.getParent().layout(true, true);
    }
}
