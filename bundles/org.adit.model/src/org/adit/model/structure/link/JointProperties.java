package org.adit.model.structure.link;

import java.util.Optional;
import org.adit.model.structure.declared.Joint;
import org.adit.model.structure.declared.Sheet;
import org.adit.model.structure.parts.Parts;
import org.adit.model.structure.property.StructureProperty;
import org.adit.solver.math.Digits;

/**
 * What acts in a joint, per length, with the defaults worked out from the elements beside it.
 *
 * @param width of the contact of a Janssen joint; 0 for any other
 * @param friction tan φ
 * @param steadying the moment per radian, not per length, that keeps twins from drilling apart in large strain; 0 where none is needed
 * @param drills the elements have drilling rotations, which the joint must tie as well
 */
public record JointProperties(
        double normal,
        double shear,
        double rotation,
        double width,
        double shearStrength,
        double friction,
        double yieldThrust,
        double travel,
        double steadying,
        boolean drills) {
    /** A stiffness of this many times Young's modulus gives way like a piece of the lining that is t/50 long. */
    private static final double RIGID = 50;

    /** The steadying springs have this share of the lining's bending rigidity. */
    private static final double STEADYING = 0.01;

    /** A spring that yields is no stiffer than the modulus, since it would only slow the solve. */
    static JointProperties of(Joint joint, Sheet first, Sheet second) {
        double young = Math.min(modulus(first), modulus(second));
        double thickness = Math.min(first.getThickness(), second.getThickness());
        double width = !joint.isJanssen() ? 0 : joint.getContactWidth() > 0 ? joint.getContactWidth() : thickness;
        boolean drills = first.getType().membraneModes() > 3 && second.getType().membraneModes() > 3;
        return new JointProperties(
                given(joint.getStiffnessNormal(), joint.getTravel() > 0 ? young : RIGID * young),
                given(joint.getStiffnessShear(), Double.isFinite(joint.getShearStrength()) ? young : RIGID * young),
                joint.isJanssen() ? young * width * width / 12 : joint.getStiffnessRotation(),
                width,
                joint.getShearStrength(),
                Math.tan(Math.toRadians(joint.getFriction())),
                joint.getYieldThrust(),
                joint.getTravel(),
                drills || joint.isBetweenRings() || first == second
                        ? 0
                        : STEADYING * young * Math.pow(thickness, 3) / 12,
                drills);
    }

    /** What makes a joint impossible in the lining as it is now, with the remedy. */
    public static Optional<String> fault(Parts parts, Joint joint) {
        double thickness = thickness(parts, joint);
        if (thickness > 0 && joint.getContactWidth() > thickness * (1 + 1e-9)) {
            return Optional.of("a joint's contact is " + Digits.of(joint.getContactWidth())
                    + " wide, but the lining is only " + Digits.of(thickness)
                    + " thick; give 'structure liner segments' a smaller width after 'janssen'");
        }
        Sheet sheet = (Sheet) parts.elements.get(joint.getElement());
        if (sheet.getType().membraneModes() == 0 || !sheet.getType().bends()) {
            return Optional.of(
                    "a joint needs elements that carry both thrust and moment; create them with element-type dkt-cst or dkt-csth");
        }
        return Optional.empty();
    }

    private static double thickness(Parts parts, Joint joint) {
        return Math.min(
                ((Sheet) parts.elements.get(joint.getElement())).getThickness(),
                ((Sheet) parts.elements.get(joint.getPartner())).getThickness());
    }

    /** Young's modulus, or for other than isotropic constants the larger of those along the material's axes. */
    static double modulus(Sheet sheet) {
        return sheet.getMembrane() == null
                ? sheet.getYoung()
                : Math.max(sheet.getMembrane().c11(), sheet.getMembrane().c22());
    }

    private static double given(double declared, double usual) {
        return declared == StructureProperty.AUTO ? usual : declared;
    }
}
