package org.adit.commands.tunnel;

import java.util.List;
import org.adit.deck.declare.Arguments;
import org.adit.deck.declare.Keyword;
import org.adit.deck.declare.Occurrence;
import org.adit.deck.declare.Values;
import org.adit.model.mesh.tunnel.Alignment;
import org.adit.solver.math.Vector3;

/** The words of an alignment, which a tunnel's grid and its lining share. */
public final class AlignmentWords {
    private static final Keyword<Vector3> START = Keyword.of(
            "start", Values.VECTOR.map(xyz -> Vector3.of(xyz, 0)), "Where the axis starts; (0,0,0) unless given.");
    private static final Keyword<Double> AZIMUTH = Keyword.of(
                    "azimuth", Values.between(-360, 360), "The direction at the start, in degrees clockwise from y.")
            .orElse(0.0);
    private static final Keyword<Double> GRADIENT = Keyword.of(
                    "gradient", Values.between(-30, 30), "The rise of the axis, in per cent.")
            .orElse(0.0);
    private static final Keyword<Double> STRAIGHT = ProfileWords.length(
                    "straight", "A straight of this length. Straights and curves follow in the order written.")
            .repeatable();
    private static final Keyword<Double> RADIUS = ProfileWords.length("radius", "Of the curve, at the axis.");
    private static final Keyword<Boolean> LEFT = Keyword.flag("left", "The curve turns to the left.");
    private static final Keyword<Boolean> RIGHT = Keyword.flag("right", "The curve turns to the right.");
    private static final Keyword<Double> CURVE = ProfileWords.length(
                    "curve", "A circular curve in plan, of this length.")
            .with(RADIUS, LEFT, RIGHT)
            .repeatable();

    public static final List<Keyword<?>> ALL = List.of(START, AZIMUTH, GRADIENT, STRAIGHT, CURVE);

    /** Only a grid may call a straight its length, since bolts have one of their own. */
    static final List<Keyword<?>> OF_GRID = List.of(START, AZIMUTH, GRADIENT, STRAIGHT.alias("length"), CURVE);

    private AlignmentWords() {}

    /** Without any leg it is one straight of the given length. */
    public static Alignment read(Arguments arguments, double length) {
        List<Alignment.Leg> legs = arguments.all(List.of(STRAIGHT, CURVE)).stream()
                .map(AlignmentWords::leg)
                .toList();
        return new Alignment(
                arguments.find(START).orElse(Vector3.ZERO),
                arguments.get(AZIMUTH),
                arguments.get(GRADIENT) / 100,
                legs.isEmpty() ? List.of(new Alignment.Leg(length, 0)) : legs);
    }

    private static Alignment.Leg leg(Occurrence<Double> word) {
        if (word.is(STRAIGHT)) {
            return new Alignment.Leg(word.value(), 0);
        }
        Arguments curve = word.modifiers();
        if (curve.get(LEFT).equals(curve.get(RIGHT))) {
            throw word.error("the curve needs one direction; add 'left' or 'right' after its radius");
        }
        return new Alignment.Leg(word.value(), (curve.get(LEFT) ? 1 : -1) / curve.get(RADIUS));
    }
}
