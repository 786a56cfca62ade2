package org.adit.model.design;

import java.util.List;
import java.util.Optional;
import org.adit.model.structure.Structure;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.material.SheetSections;
import org.adit.solver.fault.ModelException;
import org.adit.solver.math.Vector3;

/** Checks liner elements with the resultants at their centroids, averaged at the nodes. */
public final class Capacities {
    private Capacities() {}

    /** Empty for an element without a compressive strength or a thickness. */
    public static Optional<Capacity> of(Structure structure, Liner liner) {
        return section(structure, liner).map(section -> PartialFactors.of(structure.declared())
                .check(liner.getId(), section, structure.recovery().of(liner, 0, Vector3.ZERO, true)));
    }

    /** The section as it is now, before partial factors. Empty without a compressive strength or a thickness. */
    static Optional<CrossSection> section(Structure structure, Liner liner) {
        return isChecked(liner)
                ? section(
                        liner, structure.translation().sections().growth(liner).strength())
                : Optional.empty();
    }

    private static boolean isChecked(Liner liner) {
        return liner.getStrengthCompression() > 0 && liner.getThickness() > 0;
    }

    /** With this share of the concrete's strengths. */
    static Optional<CrossSection> section(Liner liner, double share) {
        if (!isChecked(liner)) {
            return Optional.empty();
        }
        List<Layer> layers = liner.getReinforcement().stream()
                .map(steel -> new Layer(steel.getArea(), steel.getOffset(), steel.getStrength(), steel.getYoung()))
                .toList();
        if (layers.stream().anyMatch(layer -> 2 * Math.abs(layer.offset()) + layer.area() > liner.getThickness())) {
            throw new ModelException(
                    "the reinforcement of liner element " + liner.getId()
                            + " does not lie within its thickness; give its area per unit width and its offset from the mid-surface");
        }
        if (SheetSections.isConcrete(liner)
                && liner.getPlasticity().getStrengthResidual() > liner.getStrengthTension()) {
            throw new ModelException(
                    "liner element " + liner.getId()
                            + " has a strength-residual above its strength-tension; give fibres at most the strength at which the concrete cracks");
        }
        return Optional.of(new CrossSection(
                liner.getThickness(),
                share * liner.getStrengthCompression(),
                share * liner.getStrengthTension(),
                SheetSections.isConcrete(liner) ? share * liner.getPlasticity().getStrengthResidual() : 0,
                layers));
    }
}
