package org.adit.model.structure.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.adit.model.structure.link.CapturedLink;
import org.adit.model.structure.link.JointEnd;
import org.adit.model.structure.link.JointPlace;
import org.adit.model.structure.link.JointProperties;
import org.adit.model.structure.parts.Parts;
import org.adit.solver.damping.Damping;
import org.adit.solver.link.AxialSpring;
import org.adit.solver.link.JanssenHinge;
import org.adit.solver.link.JointThrust;
import org.adit.solver.link.Slider;
import org.adit.solver.link.Spring;
import org.adit.solver.link.StructuralLink;
import org.adit.solver.link.Targets;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;
import org.adit.solver.storage.Doubles;

/** Makes the solver's link for one end of a joint. */
final class JointSprings {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** The shear that a joint can carry: what it has without thrust, plus friction. */
    private record ShearStrength(double cohesion, double tanFriction, DoubleSupplier thrust)
            implements Slider.Strength {
        @Override
        public double limit(double slip) {
            return cohesion + Math.max(0, thrust.getAsDouble()) * tanFriction;
        }

        @Override
        public boolean isNil() {
            return cohesion == 0 && tanFriction == 0;
        }
    }

    private JointSprings() {}

    /** In large strain the springs keep their first length, since stiff ones whose constants drifted apart would lock in a force. */
    private static double firstLength(Parts parts, int link, double length) {
        Doubles lengths = parts.linkState.doubles("joint-length", 1, 0);
        if (lengths.get(link) == 0) {
            lengths.set(link, length);
        }
        return lengths.get(link);
    }

    /** The spring across the joint comes first, since friction and Janssen's law read its thrust. */
    static StructuralLink link(Parts parts, CapturedLink link, JointPlace place, Damping damping, boolean largeStrain) {
        JointEnd end = place.end();
        JointProperties joint = end.properties();
        double length = end.length(parts);
        double span = largeStrain ? firstLength(parts, link.id(), length) : length;
        IntFunction<Spring.Seat> seat =
                freedom -> new Spring.Seat(parts.linkState, link.id(), freedom, span * end.stiffness(parts, freedom));
        IntFunction<Spring> linear = freedom -> new AxialSpring(seat.apply(freedom), UNLIMITED, UNLIMITED, false);
        int across = 6 * link.id() + JointEnd.ACROSS;
        DoubleSupplier thrust = () -> -parts.linkState.force.get(across);
        List<Spring> springs = new ArrayList<>();
        springs.add(
                joint.width() > 0 || joint.travel() > 0
                        ? new JointThrust(seat.apply(JointEnd.ACROSS), length * joint.yieldThrust(), joint.travel())
                        : linear.apply(JointEnd.ACROSS));
        if (Double.isFinite(joint.shearStrength()) && !end.isMirrored()) {
            springs.add(new Slider(
                    seat.apply(1),
                    2,
                    new ShearStrength(length * joint.shearStrength(), joint.friction(), thrust),
                    false));
        } else {
            springs.addAll(List.of(linear.apply(1), linear.apply(2)));
        }
        springs.add(
                joint.width() > 0
                        ? new JanssenHinge(seat.apply(JointEnd.HINGE), joint.width(), thrust)
                        : linear.apply(JointEnd.HINGE));
        if (joint.drills()) {
            springs.add(linear.apply(JointEnd.DRILL));
        }
        if (largeStrain && joint.steadying() > 0) {
            // A twin's one facet does not hold its turn about the normal, and warps. Tied to the other twin, it is
            // held by the fold between them. The two springs then carry nothing, since each twin drills to suit.
            for (int freedom : new int[] {JointEnd.TWIST, JointEnd.DRILL}) {
                springs.add(new AxialSpring(
                        new Spring.Seat(parts.linkState, link.id(), freedom, joint.steadying()),
                        UNLIMITED,
                        UNLIMITED,
                        false));
            }
        }
        Axes axes = place.axes(parts);
        // The hinge must lie in both elements, or a twin could shed its moment by drilling.
        Axes turnAxes = end.axes(parts);
        int node = link.source().id();
        Vector3 arm = parts.position(node).minus(parts.position(link.target()));
        return new StructuralLink(
                link.id(),
                parts.linkState,
                new StructuralLink.Source(node, axes, turnAxes, damping, true),
                0,
                springs,
                freedom -> end.isMirrored()
                        ? Targets.ofImage(node, axes, freedom)
                        : Targets.ofTwin(
                                link.target(),
                                arm,
                                direction -> place.swing(parts, arm, direction),
                                freedom < 3 ? axes : turnAxes,
                                freedom));
    }
}
