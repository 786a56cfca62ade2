package org.adit.model.design;

import java.util.List;

/**
 * A strip of liner of unit width.
 *
 * @param compression the strength of the concrete, as a positive stress
 * @param tension likewise
 * @param residual the tensile stress that fibres carry across a crack
 */
public record CrossSection(double thickness, double compression, double tension, double residual, List<Layer> layers) {
    /** Without fibres. */
    public CrossSection(double thickness, double compression, double tension, List<Layer> layers) {
        this(thickness, compression, tension, 0, layers);
    }

    /** By bars or by fibres. */
    public boolean isReinforced() {
        return !layers.isEmpty() || residual > 0;
    }
}
