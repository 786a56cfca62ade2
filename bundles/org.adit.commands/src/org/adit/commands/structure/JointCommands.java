package org.adit.commands.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.commands.session.Event;
import org.adit.commands.session.ListingColumn;
import org.adit.commands.session.Session;
import org.adit.deck.declare.Arguments;
import org.adit.deck.declare.Command;
import org.adit.deck.declare.Keyword;
import org.adit.deck.declare.NameKind;
import org.adit.deck.declare.Values;
import org.adit.model.Model;
import org.adit.model.quantity.JointQuantities;
import org.adit.model.quantity.Probe;
import org.adit.model.quantity.Quantity;
import org.adit.model.structure.declared.Joint;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.declared.Link;
import org.adit.model.structure.declared.StructureFactory;
import org.adit.model.structure.lining.Segments;
import org.adit.model.structure.parts.Parts;
import org.adit.model.structure.result.JointResponse;

/** {@code structure liner segments}, {@code slots} and {@code list joints}. */
final class JointCommands {
    private static final int MOST = 360;

    private static final Keyword<Integer> COUNT =
            Keyword.of("count", Values.integer(1, MOST), "So many joints, evenly spaced round the ring.");
    private static final Keyword<Double> FIRST = Keyword.of(
                    "first-angle", Values.between(-360, 360), "With count, the angle of the first joint.")
            .unit("degrees")
            .orElse(0.0);
    private static final Keyword<double[]> ANGLES = Keyword.of(
                    "angles", Values.reals(1, MOST).shown("<angle> ..."), "The angle of each joint.")
            .unit("degrees");
    private static final Keyword<Double> WIDTH = Keyword.of(
                    "ring-width",
                    Values.POSITIVE,
                    "Ring joints lie at this spacing from the origin. Without it there are none.")
            .unit("m");
    private static final Keyword<Double> STAGGER = Keyword.of(
                    "stagger", Values.between(-360, 360), "Every other ring is turned by this angle.")
            .unit("degrees")
            .orElse(0.0);
    private static final Keyword<Optional<Double>> JANSSEN = Keyword.of(
                    "janssen",
                    Values.POSITIVE.optional(),
                    "The longitudinal joints carry no tension, and gape under moment by Janssen's law. The value is the width of their contact, or else that is the lining's thickness. This is the default.")
            .unit("m");
    private static final Keyword<Optional<Double>> RING_JANSSEN = Keyword.of(
                    "ring-janssen",
                    Values.POSITIVE.optional(),
                    "The ring joints too carry no tension and follow Janssen's law, with this width of contact or else the lining's thickness.")
            .unit("m");
    private static final Keyword<Double> THRUST = Keyword.of(
                    "yield-thrust", Values.POSITIVE, "The thrust per length of tunnel at which the elements close.")
            .unit("N/m");
    private static final Keyword<Double> TRAVEL = Keyword.of(
                    "travel", Values.POSITIVE, "How far each closes at that thrust before it locks.")
            .unit("m");

    private static final Springs LONGITUDINAL =
            Springs.of("", "longitudinal joint", "50 times the liner's Young's modulus, which is nearly rigid");
    private static final Springs RING =
            Springs.of("ring-", "ring joint", "50 times the liner's Young's modulus, which is nearly rigid");
    private static final Springs SLOT = Springs.of("", "slot", "the liner's Young's modulus");

    /** The keywords of one sort of joint. */
    private record Springs(
            Keyword<Double> rotation,
            Keyword<Double> normal,
            Keyword<Double> shear,
            Keyword<Double> strength,
            Keyword<Double> friction) {
        static Springs of(String prefix, String joint, String usual) {
            return new Springs(
                    Keyword.of(
                                    prefix + "stiffness-rotation",
                                    Values.NON_NEGATIVE,
                                    "Moment per rotation and per length of a " + joint + "; 0 makes a hinge"
                                            + (joint.startsWith("long")
                                                    ? ". The joint then carries tension too, as if bolted."
                                                    : ", which is the default."))
                            .unit("N·m/m/rad"),
                    Keyword.of(
                                    prefix + "stiffness-normal",
                                    Values.POSITIVE,
                                    "Thrust per closure and per length of a " + joint + "; by default " + usual + ".")
                            .unit("N/m²"),
                    Keyword.of(
                                    prefix + "stiffness-shear",
                                    Values.NON_NEGATIVE,
                                    "Shear per slip and per length of a " + joint
                                            + "; by default 50 times the liner's Young's modulus, or once that if it can slip.")
                            .unit("N/m²"),
                    Keyword.of(
                                    prefix + "shear-strength",
                                    Values.NON_NEGATIVE,
                                    "The shear per length that a " + joint
                                            + " carries without thrust, as by dowels. With neither this nor friction, it cannot slip.")
                            .unit("N/m"),
                    Keyword.of(prefix + "friction", Values.between(0, 89), "The friction angle of a " + joint + ".")
                            .unit("degrees"));
        }

        List<Keyword<Double>> withoutRotation() {
            return List.of(normal, shear, strength, friction);
        }

        Joint law(Arguments arguments) {
            Joint joint = StructureFactory.eINSTANCE.createJoint();
            arguments.find(rotation).ifPresent(joint::setStiffnessRotation);
            arguments.find(normal).ifPresent(joint::setStiffnessNormal);
            arguments.find(shear).ifPresent(joint::setStiffnessShear);
            arguments.find(friction).ifPresent(joint::setFriction);
            if (arguments.has(strength) || arguments.has(friction)) {
                joint.setShearStrength(arguments.find(strength).orElse(0.0));
            }
            return joint;
        }
    }

    private JointCommands() {}

    static List<Command<Session>> all() {
        return List.of(
                Command.<Session>of(
                                "structure liner segments",
                                "Cuts the liner into rings of segments with joints between them, and groups its elements by ring and by segment. Given again, it changes the joints' properties.")
                        .keywords(LiningWords.AXIS_WORDS)
                        .exactlyOneOf(COUNT, ANGLES)
                        .keywords(FIRST, WIDTH, STAGGER)
                        .oneOf(JANSSEN, LONGITUDINAL.rotation())
                        .keywords(LONGITUDINAL.withoutRotation())
                        .oneOf(RING_JANSSEN, RING.rotation())
                        .keywords(RING.withoutRotation())
                        .check((survey, arguments) -> {
                            survey.define(NameKind.GROUP, Segments.JOINTS);
                            survey.define(NameKind.GROUP, Segments.RING_JOINTS);
                            survey.defineNumbered(NameKind.GROUP, "Ring ");
                            survey.defineNumbered(NameKind.GROUP, "Segment ");
                            requireSense(arguments);
                        })
                        .range()
                        .extension()
                        .does(JointCommands::segments),
                Command.<Session>of(
                                "structure liner slots",
                                "Cuts slots along the liner and fills them with yielding elements, which close at a set thrust up to a set travel and carry no tension.")
                        .keywords(LiningWords.AXIS_WORDS)
                        .exactlyOneOf(COUNT, ANGLES)
                        .keywords(FIRST)
                        .required(THRUST, TRAVEL)
                        .keywords(SLOT.rotation())
                        .keywords(SLOT.withoutRotation())
                        .check((survey, arguments) -> {
                            survey.define(NameKind.GROUP, Segments.SLOTS);
                            requireSense(arguments);
                        })
                        .range()
                        .extension()
                        .does(JointCommands::slots),
                Command.<Session>of(
                                "structure liner list joints",
                                "Lists the forces per length, the movements and the state at each end of each element's side along the joints and slots. The range chooses links.")
                        .range()
                        .extension()
                        .does(JointCommands::list));
    }

    private static void requireSense(Arguments arguments) {
        if (arguments.has(FIRST) && arguments.has(ANGLES)) {
            throw arguments
                    .occurrence(FIRST)
                    .orElseThrow()
                    .error("'first-angle' goes with 'count'; with 'angles', give each angle as it is");
        }
        for (Keyword<?> word : Stream.<Keyword<?>>concat(
                        Stream.of(STAGGER, RING_JANSSEN, RING.rotation()), RING.withoutRotation().stream())
                .toList()) {
            if (arguments.has(word) && !arguments.has(WIDTH)) {
                throw arguments
                        .occurrence(word)
                        .orElseThrow()
                        .error("'" + word.name() + "' needs rings; give 'ring-width' too");
            }
        }
    }

    private static void segments(Session session, Arguments arguments) {
        Joint longitudinal = LONGITUDINAL.law(arguments);
        longitudinal.setJanssen(!arguments.has(LONGITUDINAL.rotation()));
        arguments.find(JANSSEN).flatMap(width -> width).ifPresent(longitudinal::setContactWidth);
        Joint ring = RING.law(arguments);
        ring.setBetweenRings(true);
        ring.setJanssen(arguments.has(RING_JANSSEN));
        arguments.find(RING_JANSSEN).flatMap(width -> width).ifPresent(ring::setContactWidth);
        cut(session, arguments, longitudinal, ring).ifPresent(Segments::group);
    }

    private static void slots(Session session, Arguments arguments) {
        Joint slot = SLOT.law(arguments);
        slot.setYieldThrust(arguments.get(THRUST));
        slot.setTravel(arguments.get(TRAVEL));
        cut(session, arguments, slot, slot);
    }

    private static Optional<Segments> cut(Session session, Arguments arguments, Joint longitudinal, Joint ring) {
        requireSense(arguments);
        List<Liner> liners = LiningWords.liners(session, arguments);
        if (liners.isEmpty()) {
            return Optional.empty();
        }
        List<Double> angles = arguments.has(ANGLES)
                ? DoubleStream.of(arguments.get(ANGLES)).boxed().toList()
                : IntStream.range(0, arguments.get(COUNT))
                        .mapToObj(i -> arguments.get(FIRST) + 360.0 * i / arguments.get(COUNT))
                        .toList();
        Segments segments = new Segments(
                ComponentSelection.parts(session),
                liners,
                new Segments.Layout(
                        LiningWords.axis(arguments),
                        angles,
                        arguments.find(WIDTH).orElse(Double.POSITIVE_INFINITY),
                        arguments.get(STAGGER)));
        segments.cut(longitudinal, ring).forEach(session::warn);
        LiningWords.doubtAxis(session, arguments, liners, "joints may lie at other angles than those given");
        return Optional.of(segments);
    }

    private static void list(Session session, Arguments arguments) {
        Model model = session.model();
        Parts parts = ComponentSelection.parts(session);
        List<Link> joints = ComponentSelection.links(session, arguments).stream()
                .filter(link -> link.getJoint() != null)
                .toList();
        if (joints.isEmpty()) {
            session.warn(
                    "there is no joint to list; make some with 'structure liner segments' or 'structure liner slots'");
        }
        List<ListingColumn> columns = new ArrayList<>(List.of(
                new ListingColumn.Integers(
                        "component-id", joints.stream().mapToInt(Link::getId).toArray()),
                new ListingColumn.Texts(
                        "type",
                        joints.stream()
                                .map(Link::getJoint)
                                .map(joint -> joint.getTravel() > 0
                                        ? "slot"
                                        : joint.isBetweenRings() ? "ring" : "longitudinal")
                                .toArray(String[]::new))));
        IntStream.range(0, 3)
                .forEach(axis -> columns.add(new ListingColumn.Reals(
                        Quantity.VECTOR.get(axis),
                        "m",
                        joints.stream()
                                .mapToDouble(
                                        link -> parts.position(link.getSource()).get(axis))
                                .toArray())));
        for (Quantity quantity : JointQuantities.all()) {
            columns.add(new ListingColumn.Reals(
                    quantity.name().substring(JointQuantities.PREFIX.length()),
                    quantity.unit(),
                    joints.stream()
                            .mapToDouble(link -> quantity.read(model, link.getId(), Probe.DEFAULT, 0))
                            .toArray()));
        }
        columns.add(new ListingColumn.Texts(
                "state",
                joints.stream()
                        .map(link -> Values.word(
                                JointResponse.of(parts, link).orElseThrow().state()))
                        .toArray(String[]::new)));
        session.emit(new Event.Listing(session.command(), List.copyOf(columns)));
    }
}
