package org.adit.commands.tunnel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.adit.commands.session.Fineness;
import org.adit.commands.session.Session;
import org.adit.deck.declare.Arguments;
import org.adit.deck.declare.Command;
import org.adit.deck.declare.Keyword;
import org.adit.deck.declare.NameKind;
import org.adit.deck.declare.Values;
import org.adit.model.mesh.Mesh;
import org.adit.model.mesh.QualityReport;
import org.adit.model.mesh.tunnel.Alignment;
import org.adit.model.mesh.tunnel.TunnelGrid;
import org.adit.model.mesh.tunnel.TunnelLayout;
import org.adit.model.mesh.tunnel.TunnelProfile;
import org.adit.solver.math.Digits;

/** {@code zone generate tunnel}. */
public final class TunnelCommand {
    private static final int USUAL_AROUND = 48;

    /** The usual ground on each side, in sizes of the bore. */
    private static final double USUAL_GROUND = 4;

    private static final Keyword<Double> TWIN = ProfileWords.length(
            "twin",
            "Two bores with their axes this far apart, one on each side of the alignment. The left is the image of the right.");
    private static final Keyword<Boolean> HALF =
            Keyword.flag("half", "Makes only the side to the right of the alignment.");
    private static final Keyword<Double> ROUND =
            ProfileWords.length("round", "The length of a round; the whole tunnel unless given.");
    private static final Keyword<Double> HEADING = Keyword.of(
                    "heading", Values.REAL, "The floor of the top heading, above the axis. The bench lies below it.")
            .unit("m");
    private static final Keyword<Optional<Double>> INVERT = Keyword.of(
                    "invert",
                    Values.REAL.optional(),
                    "The top of the invert, above the axis; without a value, the foot of the walls.")
            .unit("m");
    private static final Keyword<Double> BASE = Keyword.of(
                    "base", Values.REAL, "The z of its lower boundary. The last stratum needs none.")
            .unit("m");
    private static final Keyword<String> STRATUM = Keyword.of(
                    "stratum",
                    Values.defines(NameKind.GROUP),
                    "A level stratum; give them from the top down. Ground below the last base is 'bedrock'.")
            .with(BASE)
            .repeatable();
    private static final Keyword<Double> COVER = ground("cover", "above the highest point of the crown");
    private static final Keyword<Double> BESIDE = ground("beside", "beside the outermost wall");
    private static final Keyword<Double> BELOW = ground("below", "below the lowest point of the floor");
    private static final Keyword<Double> BEYOND =
            ProfileWords.length("beyond", "The ground past the end of the tunnel; none unless given.");
    private static final Keyword<Double> ZONE_SIZE = ProfileWords.length(
            "zone-size", "The size of zones along the wall; 1/" + USUAL_AROUND + " of the perimeter unless given.");
    private static final Keyword<Double> ZONE_LENGTH = ProfileWords.length(
            "zone-length", "The greatest length of zones along the axis; twice their size unless given.");
    private static final Keyword<Double> RATIO = Keyword.of(
                    "ratio", Values.between(1, 2), "How zones grow away from the tunnel, each over the one before.")
            .orElse(1.2);

    private static final List<String> SLOTS =
            List.of("Tunnel", "Part", "Round", "Bore", "Stratum", "Boundary", "Quality");
    private static final List<String> GROUPS = List.of(
            "tunnel",
            "ground",
            "heading",
            "bench",
            "invert",
            "left bore",
            "right bore",
            "bedrock",
            "wall",
            "end",
            "top",
            "bottom",
            "left",
            "right",
            "front",
            "back",
            "poor");

    private TunnelCommand() {}

    public static Command<Session> command() {
        return Command.<Session>of(
                        "zone generate tunnel",
                        "Makes graded bricks in and around a tunnel, with groups for its parts, rounds, strata, wall and boundaries. Without a straight or a curve, the grid is one zone long.")
                .extension()
                .exactlyOneOf(ProfileWords.SHAPES)
                .keywords(AlignmentWords.OF_GRID)
                .keywords(TWIN, HALF, ROUND, HEADING, INVERT, STRATUM)
                .keywords(COVER, BESIDE, BELOW, BEYOND, ZONE_SIZE, ZONE_LENGTH, RATIO)
                .check((survey, arguments) -> {
                    SLOTS.forEach(slot -> survey.define(NameKind.SLOT, slot));
                    GROUPS.forEach(group -> survey.define(NameKind.GROUP, group));
                    survey.defineNumbered(NameKind.GROUP, "round ");
                })
                .does(TunnelCommand::run);
    }

    private static Keyword<Double> ground(String name, String where) {
        return Keyword.of(
                        name,
                        Values.between(-1e9, 1e9),
                        "The ground " + where + "; four times the bore's size unless given.")
                .unit("m");
    }

    private static void run(Session session, Arguments arguments) {
        TunnelLayout layout = layout(
                ProfileWords.read(session, arguments),
                arguments,
                session.options().fineness());
        Mesh mesh = session.model().ground().mesh();
        int first = mesh.grid().zones().count();
        TunnelGrid.Outcome outcome = TunnelGrid.add(layout, mesh);
        outcome.warnings().forEach(session::warn);
        session.note(outcome.zones() + " zones created; a bore of area " + Digits.of(outcome.area(), 4) + " and length "
                + Digits.of(layout.alignment().length(), 4) + " in " + outcome.rounds()
                + (outcome.rounds() == 1 ? " round" : " rounds"));
        session.note(QualityReport.of(mesh, first));
    }

    private static TunnelLayout layout(TunnelProfile profile, Arguments arguments, Fineness fineness) {
        double size = arguments.find(ZONE_SIZE).orElse(profile.perimeter() / USUAL_AROUND);
        double ground = USUAL_GROUND * profile.size();
        Alignment alignment =
                AlignmentWords.read(arguments, arguments.find(ZONE_LENGTH).orElse(size));
        OptionalDouble invert = arguments
                .occurrence(INVERT)
                .map(word -> OptionalDouble.of(word.value().orElseGet(() -> profile.footOfWalls()
                        .orElseThrow(() -> word.error(
                                "this profile has no corner above an invert arch; give the invert's level")))))
                .orElse(OptionalDouble.empty());
        return new TunnelLayout(
                profile,
                alignment,
                ProfileWords.find(arguments, TWIN),
                arguments.get(HALF),
                new TunnelLayout.Staging(
                        ProfileWords.find(arguments, HEADING),
                        invert,
                        arguments.find(ROUND).orElse(alignment.length())),
                arguments.all(STRATUM).stream()
                        .map(word -> new TunnelLayout.Stratum(
                                word.value(), word.modifiers().find(BASE).orElse(Double.NEGATIVE_INFINITY)))
                        .toList(),
                new TunnelLayout.Surround(
                        arguments.find(COVER).orElse(ground),
                        arguments.find(BESIDE).orElse(ground),
                        arguments.find(BELOW).orElse(ground),
                        arguments.find(BEYOND).orElse(0.0)),
                new TunnelLayout.Sizing(size, arguments.find(ZONE_LENGTH).orElse(2 * size), arguments.get(RATIO), 1)
                        .refined(fineness.factor()));
    }
}
