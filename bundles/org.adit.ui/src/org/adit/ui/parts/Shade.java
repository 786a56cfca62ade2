package org.adit.ui.parts;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** How colours that were chosen for white paper appear in a theme. */
public enum Shade {
    LIGHT,
    DARK;

    /** The level of grey that white paper takes in the dark. */
    private static final int DARK_PAPER = 0x2b;

    /** That of the control's window. */
    public static Shade around(Control control) {
        return Palette.isDark(control.getShell()) ? DARK : LIGHT;
    }

    /** In the dark a colour keeps its hue, and its lightness (max + min) / 2 is mirrored. */
    public Color of(Color colour) {
        if (this == LIGHT) {
            return colour;
        }
        int red = colour.getRed();
        int green = colour.getGreen();
        int blue = colour.getBlue();
        int shift = 0xff - Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue));
        return new Color(raised(red + shift), raised(green + shift), raised(blue + shift));
    }

    private static int raised(int level) {
        return DARK_PAPER + level * (0xff - DARK_PAPER) / 0xff;
    }
}
