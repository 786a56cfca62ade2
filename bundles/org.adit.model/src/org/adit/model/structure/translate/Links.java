package org.adit.model.structure.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.adit.model.structure.declared.Condition;
import org.adit.model.structure.declared.Kind;
import org.adit.model.structure.link.CapturedLink;
import org.adit.model.structure.link.Couplings;
import org.adit.model.structure.link.Hosts;
import org.adit.model.structure.link.LinkConditions;
import org.adit.model.structure.link.SpringProperties;
import org.adit.model.structure.link.SpringProperties.Switches;
import org.adit.model.structure.parts.Geometry;
import org.adit.model.structure.parts.Kinds;
import org.adit.model.structure.parts.Parts;
import org.adit.solver.damping.Damping;
import org.adit.solver.field.Stencil;
import org.adit.solver.grid.Host;
import org.adit.solver.link.AxialSpring;
import org.adit.solver.link.Bond;
import org.adit.solver.link.Contact;
import org.adit.solver.link.ContactFriction;
import org.adit.solver.link.HostStress;
import org.adit.solver.link.Slider;
import org.adit.solver.link.Spring;
import org.adit.solver.link.StructuralLink;
import org.adit.solver.link.Targets;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;
import org.adit.solver.storage.Doubles;
import org.adit.solver.storage.Ints;

/** Makes the solver's links and their springs. */
final class Links {
    private final Parts parts;
    private final Hosts hosts;
    private final Couplings couplings;
    private final Function<String, Optional<DoubleUnaryOperator>> tables;

    Links(Parts parts, Hosts hosts, Couplings couplings, Function<String, Optional<DoubleUnaryOperator>> tables) {
        this.parts = parts;
        this.hosts = hosts;
        this.couplings = couplings;
        this.tables = tables;
    }

    StructuralLink of(CapturedLink link, Damping damping, boolean largeStrain) {
        if (link.joint().isPresent()) {
            return JointSprings.link(parts, link, link.joint().get(), damping, largeStrain);
        }
        int node = link.source().id();
        Axes axes = parts.axes(node);
        int rigid = 0;
        List<Spring> springs = new ArrayList<>();
        Contact contact = link.isLinerSpring(2) ? contact(link) : null;
        if (contact != null) {
            springs.add(contact);
        }
        for (int freedom = 0; freedom < 6; freedom++) {
            Condition condition = link.condition(freedom);
            rigid |= condition == Condition.RIGID ? 1 << freedom : 0;
            if (contact != null && freedom == 0 && link.isLinerSpring(0)) {
                springs.add(friction(link, contact));
            } else if (LinkConditions.isSpring(condition) && !(contact != null && freedom == 2)) {
                springs.add(spring(link, freedom, condition));
            }
        }

        return new StructuralLink(
                link.id(),
                parts.linkState,
                new StructuralLink.Source(node, axes, damping),
                rigid,
                springs,
                target(link, axes, rigid));
    }

    private IntFunction<Stencil> target(CapturedLink link, Axes axes, int rigid) {
        int node = link.source().id();
        if (link.target() == 0) {
            Host host = hosts.host(link.id());
            return freedom -> Targets.ofZone(parts.grid, host.zone(), host.weights(), axes, freedom);
        }
        if (link.foot().isPresent()) {
            CapturedLink.Foot foot = link.foot().get();
            Vector3 arm = parts.position(node).minus(Geometry.point(parts, foot.nodes(), foot.weights()));
            return freedom -> Targets.ofNodes(foot.nodes(), foot.weights(), arm, axes, freedom);
        }
        Vector3 arm = parts.position(node).minus(parts.position(link.target()));
        if (link.contactDepth() > 0 && rigid == 0) {
            Vector3 own = arm.unit().times(-link.contactDepth());
            return freedom -> Targets.ofContact(link.target(), arm.plus(own), node, own, axes, freedom);
        }
        return freedom -> Targets.ofNode(link.target(), arm, axes, freedom);
    }

    private Spring.Seat seat(CapturedLink link, int freedom, SpringProperties spring) {
        return new Spring.Seat(parts.linkState, link.id(), freedom, spring.area() * spring.stiffness());
    }

    private Contact contact(CapturedLink link) {
        SpringProperties spring = couplings.of(link, 2);
        return new Contact(seat(link, 2, spring), hosts.sense(link), Math.min(spring.tension(), spring.compression()));
    }

    private Spring friction(CapturedLink link, Contact contact) {
        SpringProperties spring = couplings.of(link, 0);
        double area = spring.area();

        ContactFriction strength = new ContactFriction(
                contact, area * spring.cohesion(), area * spring.residual(), spring.friction(), water(link, area));
        return new Slider(seat(link, 0, spring), 2, strength, false);
    }

    /** The thrust of the pore pressure as it is in each cycle. A liner that carries the water as a load has an effective contact already. */
    private DoubleSupplier water(CapturedLink link, double area) {
        if (!link.isEffective() || link.target() != 0) {
            return () -> 0;
        }
        Doubles pressures = parts.grid.gridpoints().porePressure;
        Ints carried = parts.linkState.ints("carries-water", 1, 0);
        Host host = hosts.host(link.id());
        return () -> pressures.isUsed() && carried.get(link.id()) == 0
                ? area * host.interpolate(parts.grid.zones(), pressures.array(), 1, 0)
                : 0;
    }

    private Spring spring(CapturedLink link, int freedom, Condition condition) {
        SpringProperties spring = couplings.of(link, freedom);
        Switches switches = spring.switches();
        Spring.Seat seat = seat(link, freedom, spring);
        if (condition == Condition.LINEAR) {
            return new AxialSpring(seat, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false);
        }
        if (condition == Condition.NORMAL_YIELD) {
            return new AxialSpring(seat, spring.tension(), spring.compression(), switches.gap());
        }
        int width = condition == Condition.PILE_YIELD && freedom % 3 < 2 ? 2 : 1;
        Bond bond = new Bond(
                spring.area(),
                spring.perimeter(),
                new Bond.Parameter(spring.cohesion(), table(switches.cohesionTable())),
                new Bond.Parameter(
                        spring.friction(),
                        table(switches.frictionTable())
                                .map(angles -> angles.andThen(angle -> Math.tan(Math.toRadians(angle))))),
                confinement(link, freedom, width, spring));
        return new Slider(seat, width, bond, switches.gap());
    }

    /**
     * A sheet is gripped along z, and a bar across x. Where no kind is named, a slider in the x-y plane counts as a sheet, any other is
     * gripped across the axis that runs through the zone, and one between nodes is not gripped.
     */
    private DoubleSupplier confinement(CapturedLink link, int freedom, int width, SpringProperties spring) {
        Switches switches = spring.switches();
        boolean named = switches.confinedAs() != Kind.BEAM;
        if (link.confiningLink() == 0
                || link.target() != 0 && !named
                || spring.friction() == 0 && switches.frictionTable() == null) {
            return () -> 0;
        }
        HostStress stress = new HostStress(
                parts.grid,
                hosts.host(link.confiningLink()).zone(),
                parts.axes(link.source().id()));
        if (named ? Kinds.isSheet(switches.confinedAs()) : width == 2 && freedom % 3 == 0) {
            return () -> stress.normalTo(2);
        }
        int axis = named || width == 2 ? 0 : freedom % 3;
        double installed = switches.incremental() ? parts.linkState.installed.get(link.confiningLink()) : 0;
        DoubleUnaryOperator table = table(switches.confinementTable()).orElse(null);
        return () -> (table == null ? stress.across(axis) : stress.across(table)) - installed;
    }

    /** A missing table is reported by {@link Checks} before any cycle. */
    private Optional<DoubleUnaryOperator> table(String name) {
        return name == null ? Optional.empty() : tables.apply(name);
    }
}
