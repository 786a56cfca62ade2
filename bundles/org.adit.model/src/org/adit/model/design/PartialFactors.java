package org.adit.model.design;

import java.util.List;
import org.adit.model.structure.declared.StructureModel;
import org.adit.model.structure.result.Resultants;
import org.adit.solver.math.Digits;

/**
 * The user's partial factors. They enter the check of a section, and never the solve.
 *
 * @param action multiplies the forces
 * @param concrete divides the compressive, the tensile and the residual strength
 * @param steel divides the yield stress of the reinforcement, and the plastic moments and thrust of beams and piles
 */
public record PartialFactors(double action, double concrete, double steel) {
    public static final PartialFactors NONE = new PartialFactors(1, 1, 1);

    public static PartialFactors of(StructureModel declared) {
        return new PartialFactors(declared.getFactorAction(), declared.getFactorConcrete(), declared.getFactorSteel());
    }

    /** The design forces against the design strengths. */
    Capacity check(int element, CrossSection section, Resultants forces) {
        List<Layer> layers = section.layers().stream()
                .map(layer -> new Layer(layer.area(), layer.offset(), layer.strength() / steel, layer.young()))
                .toList();
        return Capacity.of(
                element,
                Envelopes.of(new CrossSection(
                        section.thickness(),
                        section.compression() / concrete,
                        section.tension() / concrete,
                        section.residual() / concrete,
                        layers)),
                new Resultants(
                        forces.axes(),
                        forces.membrane().times(action),
                        forces.bending().times(action),
                        forces.shear().times(action)));
    }

    /** For a caption. */
    public String describe() {
        return equals(NONE)
                ? "no partial factors"
                : "partial factors of " + Digits.of(action) + " on forces, " + Digits.of(concrete) + " on concrete and "
                        + Digits.of(steel) + " on steel";
    }
}
