package org.adit.commands.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.adit.commands.range.GroupWords;
import org.adit.commands.session.Session;
import org.adit.deck.declare.Arguments;
import org.adit.deck.declare.Command;
import org.adit.deck.declare.Keyword;
import org.adit.deck.declare.NameKind;
import org.adit.deck.declare.Values;
import org.adit.model.group.Group;
import org.adit.model.structure.build.Member;
import org.adit.model.structure.declared.Kind;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.lining.BoltPattern;
import org.adit.model.structure.lining.Ribs;
import org.adit.model.structure.parts.Memberships;
import org.adit.model.structure.parts.Parts;

/** {@code structure liner ribs} and {@code structure liner bolts}. */
final class PatternCommands {
    private static final Keyword<Integer> ID = Keyword.of(
            "id", Values.COUNT, "The id of the member that they all belong to; without it, the next free one.");
    private static final Keyword<Double> SPACING = Keyword.of(
                    "spacing", Values.POSITIVE, "Between ribs, from the origin along the axis.")
            .unit("m");
    private static final Keyword<Double> OFFSET = Keyword.of(
                    "offset", Values.REAL, "Of a rib's centroid from the liner's mid-surface, towards the opening.")
            .unit("m")
            .orElse(0.0);

    private static final Keyword<double[]> GRID = Keyword.of(
                    "spacing",
                    Values.reals(1, 2)
                            .where(
                                    values -> DoubleStream.of(values).allMatch(value -> value > 0),
                                    "one or two numbers above 0")
                            .shown("<around> [<along>]"),
                    "Between bolts round the liner, and between rows from the origin along the axis; one number serves for both.")
            .unit("m");
    private static final Keyword<Double> LENGTH =
            Keyword.of("length", Values.POSITIVE, "Of each bolt.").unit("m");
    private static final Keyword<Integer> SEGMENTS = Keyword.of(
                    "segments", Values.integer(1, 1000), "Elements in each bolt.")
            .orElse(8);
    private static final Keyword<Kind> TYPE = Keyword.of(
            "type",
            Values.choice(List.of(Kind.CABLE, Kind.PILE), Kind::getLiteral),
            "The kind of element; cable by default.");
    private static final Keyword<Boolean> STAGGERED = Keyword.flag(
            "staggered", "Every other row is moved round by half a spacing, which puts a bolt at the crown.");
    private static final Keyword<double[]> BETWEEN = Keyword.of(
                    "between",
                    Values.reals(2).shown("<from> <to>"),
                    "Only heads from the first angle on to the second.")
            .unit("degrees");
    private static final Keyword<Double> LEAN = Keyword.of(
                    "lean",
                    Values.between(-89, 89),
                    "The angle from the liner's normal towards the direction of the axis.")
            .unit("degrees")
            .orElse(0.0);
    private static final Keyword<Boolean> PLATE = Keyword.of(
                    "plate", Values.SWITCH, "The head is pinned to the liner; off leaves it grouted like the rest.")
            .orElse(true);

    private static final String ASKEW = "the rows lie askew and their spacing is off";

    private PatternCommands() {}

    static List<Command<Session>> all() {
        return List.of(
                Command.<Session>of(
                                "structure liner ribs",
                                "Creates steel ribs of beam elements at a spacing along the liner elements in the range, tied rigidly to them. Their y runs along the axis, so moi-y bends with the lining.")
                        .required(SPACING)
                        .keywords(LiningWords.AXIS_WORDS)
                        .keywords(OFFSET, ID, GroupWords.GROUP)
                        .check((survey, arguments) -> LiningWords.defineGroups(survey, Kind.BEAM))
                        .range()
                        .extension()
                        .does(PatternCommands::ribs),
                Command.<Session>of(
                                "structure liner bolts",
                                "Creates a pattern of bolts from the liner elements in the range into the ground, and links them to its zones.")
                        .required(GRID, LENGTH)
                        .keywords(LiningWords.AXIS_WORDS)
                        .keywords(TYPE, SEGMENTS, STAGGERED, BETWEEN, LEAN, PLATE, ID, GroupWords.GROUP)
                        .check((survey, arguments) -> {
                            Kind kind = arguments.find(TYPE).orElse(Kind.CABLE);
                            LiningWords.defineGroups(survey, kind);
                            Stream.of("Begin", "End")
                                    .forEach(end -> survey.define(
                                            NameKind.GROUP,
                                            Creation.usualGroup(kind, end).name()));
                        })
                        .range()
                        .extension()
                        .does(PatternCommands::bolts));
    }

    private static void ribs(Session session, Arguments arguments) {
        Optional<Group> group = GroupWords.find(arguments);
        List<Liner> liners = LiningWords.liners(session, arguments);
        Ribs ribs = new Ribs(
                ComponentSelection.parts(session), liners, LiningWords.axis(arguments), arguments.get(SPACING));
        Member member = LiningWords.member(session, Kind.BEAM, LiningWords.id(arguments, ID));
        ribs.build(member, arguments.get(OFFSET));
        Creation.finish(member, group, false);
        LiningWords.doubtAxis(session, arguments, liners, ASKEW);
        warn(session, "rib", !liners.isEmpty() && member.elements().isEmpty(), ribs.lieInMirror());
    }

    private static void bolts(Session session, Arguments arguments) {
        Optional<Group> group = GroupWords.find(arguments);
        List<Liner> liners = LiningWords.liners(session, arguments);
        Parts parts = ComponentSelection.parts(session);
        Kind kind = arguments.find(TYPE).orElse(Kind.CABLE);
        double[] spacing = arguments.get(GRID);
        double[] arc = arguments.find(BETWEEN).orElse(new double[] {-180, 180});
        BoltPattern pattern = new BoltPattern(
                parts,
                liners,
                new BoltPattern.Layout(
                        LiningWords.axis(arguments),
                        spacing[0],
                        spacing[spacing.length - 1],
                        arguments.get(STAGGERED),
                        arc[0],
                        arc[1]));
        int segments = session.options().fineness().divisions(arguments.get(SEGMENTS), session::warn);
        Creation.require((double) pattern.count() * segments);
        Member member = LiningWords.member(session, kind, LiningWords.id(arguments, ID));
        List<List<Node>> bolts =
                pattern.build(member, kind, arguments.get(LENGTH), segments, arguments.get(LEAN), arguments.get(PLATE));
        Creation.finish(member, group, true);
        for (List<Node> bolt : bolts) {
            Memberships.assign(bolt.getFirst(), Creation.usualGroup(kind, "Begin"));
            Memberships.assign(bolt.getLast(), Creation.usualGroup(kind, "End"));
        }
        long loose = bolts.stream()
                .filter(bolt -> bolt.getLast().getLinks().isEmpty())
                .count();
        if (loose > 0) {
            session.warn(
                    loose + " of " + bolts.size()
                            + " bolts end outside the ground, so they are not grouted all along; shorten them, or narrow the range");
        }
        LiningWords.doubtAxis(session, arguments, liners, ASKEW);
        warn(session, "bolt", !liners.isEmpty() && bolts.isEmpty(), pattern.lieInMirror());
    }

    private static void warn(Session session, String noun, boolean none, boolean mirrored) {
        if (none) {
            session.warn(
                    "no " + noun
                            + " was made, since the pattern has no free place on these liner elements; check the spacing, the origin and the axis");
        } else if (mirrored) {
            session.warn(
                    "a " + noun
                            + " lies in a plane of symmetry, where only half of it belongs to the model; halve its section there, or move the pattern off the plane");
        }
    }
}
