package org.adit.commands.structure;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.adit.commands.range.Vectors;
import org.adit.commands.session.Session;
import org.adit.commands.tunnel.AlignmentWords;
import org.adit.deck.declare.Arguments;
import org.adit.deck.declare.Keyword;
import org.adit.deck.declare.NameKind;
import org.adit.deck.declare.Survey;
import org.adit.deck.declare.Values;
import org.adit.deck.source.DeckException;
import org.adit.model.quantity.Family;
import org.adit.model.quantity.Items;
import org.adit.model.structure.build.Member;
import org.adit.model.structure.declared.Kind;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.lining.AxisFit;
import org.adit.model.structure.lining.TunnelAxis;
import org.adit.solver.element.ShellType;
import org.adit.solver.math.Vector3;

/** What the commands that build on a liner have in common. */
final class LiningWords {
    private static final Keyword<Vector3> ORIGIN = Keyword.of(
                    "origin", Vectors.POINT, "A point on the tunnel's axis, from which rings and rows are counted.")
            .unit("m")
            .orElse(Vector3.ZERO);
    private static final Keyword<Vector3> AXIS = Keyword.of(
                    "axis",
                    Vectors.DIRECTION,
                    "The direction of the tunnel. Angles start at the crown (global x for a shaft) and grow by the right-hand rule, so towards +x on an axis along y.")
            // It keeps the abbreviation that it had before there was an alignment.
            .alias("a")
            .orElse(Vector3.Y);

    private static final Keyword<Double> SHIFT = Keyword.of(
                    "shift",
                    Values.between(-1e9, 1e9),
                    "The distance of the bore's axis to the right of the alignment, as for one of twin bores.")
            .unit("m")
            .orElse(0.0);
    private static final Keyword<Boolean> ALIGNMENT = Keyword.flag(
                    "alignment",
                    "In place of origin and axis, the straights and curves that follow, in the words of 'zone generate tunnel'. Rings and rows are upright, and counted in plan from its start.")
            .with(Stream.concat(AlignmentWords.ALL.stream(), Stream.of(SHIFT)).toList());

    /** The words that give the axis. */
    static final List<Keyword<?>> AXIS_WORDS = List.of(ORIGIN, AXIS, ALIGNMENT);

    /** The length of an alignment without legs, whose gradient then never ends. */
    private static final double ENDLESS = 1e6;

    private LiningWords() {}

    static TunnelAxis axis(Arguments arguments) {
        return arguments
                .occurrence(ALIGNMENT)
                .<TunnelAxis>map(word -> {
                    if (arguments.has(ORIGIN) || arguments.has(AXIS)) {
                        throw word.error(
                                "'alignment' takes the place of 'origin' and 'axis'; give its 'start' and 'azimuth' instead");
                    }
                    return new TunnelAxis.Aligned(
                            AlignmentWords.read(word.modifiers(), ENDLESS),
                            word.modifiers().get(SHIFT));
                })
                .orElseGet(() -> new TunnelAxis.Straight(arguments.get(ORIGIN), arguments.get(AXIS)));
    }

    /** Warns if the liner strays from the axis, and of what follows from that. */
    static void doubtAxis(Session session, Arguments arguments, List<Liner> liners, String effect) {
        AxisFit.doubt(ComponentSelection.parts(session), liners, axis(arguments))
                .ifPresent(doubt -> session.warn(doubt + ", so " + effect
                        + "; give 'axis' the tunnel's direction, or 'alignment' its straights and curves"));
    }

    /** Those in the range; with none, a warning has been given. */
    static List<Liner> liners(Session session, Arguments arguments) {
        if (Items.of(session.model(), Family.LINER).length == 0) {
            throw new DeckException("there is no liner to build on; make one with 'structure liner create' first");
        }
        return ComponentSelection.elements(session, arguments, Kind.LINER).stream()
                .map(Liner.class::cast)
                .toList();
    }

    static OptionalInt id(Arguments arguments, Keyword<Integer> id) {
        return arguments.has(id) ? OptionalInt.of(arguments.get(id)) : OptionalInt.empty();
    }

    static Member member(Session session, Kind kind, OptionalInt id) {
        return new Member(
                ComponentSelection.parts(session),
                session.model().structure().hosts(),
                new Member.Plan(kind, id, true, ShellType.DKT_CST, false));
    }

    /** Tells the check before the run of the groups that a new member of this kind may be put into. */
    static void defineGroups(Survey survey, Kind kind) {
        survey.defineNumbered(NameKind.GROUP, Creation.usualGroup(kind, "").name());
    }
}
