package org.adit.model.mesh.tunnel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.adit.solver.fault.ModelException;
import org.adit.solver.math.Digits;
import org.adit.solver.math.Vector3;

/** The axis of a tunnel: straights and circular curves in plan, at one gradient. A chainage is a distance in plan from its start. */
public final class Alignment {
    /**
     * A straight or a curve.
     *
     * @param curvature one over the radius; positive to the left, 0 for a straight
     */
    public record Leg(double length, double curvature) {}

    /** The most that the axis turns within one zone, which loses 0.05 % of its volume. */
    static final double MOST_TURN = Math.toRadians(3);

    /** What a curve's inner side must keep of the length of its axis. */
    private static final double LEAST_STRETCH = 0.05;

    private final Vector3 start;
    private final double gradient;
    private final List<Leg> legs;
    private final ArcChain plan;

    /**
     * @param azimuth of the start, in degrees clockwise from y
     * @param gradient the rise in a unit of chainage
     */
    public Alignment(Vector3 start, double azimuth, double gradient, List<Leg> legs) {
        this.start = start;
        this.gradient = gradient;
        this.legs = List.copyOf(legs);
        List<Arc> arcs = new ArrayList<>();
        Vector3 at = Vector3.ZERO;
        Vector3 heading = Arc.rotated(Vector3.Y, -Math.toRadians(azimuth));
        for (Leg leg : legs) {
            double angle = leg.length * leg.curvature;
            if (Math.abs(angle) > 1.9 * Math.PI) {
                throw new ModelException("a curve of the alignment turns through "
                        + Digits.of(Math.toDegrees(Math.abs(angle)), 3) + " degrees and meets itself; shorten it");
            }
            double chord = angle == 0 ? leg.length : 2 * Math.sin(angle / 2) / leg.curvature;
            arcs.add(new Arc(at, at.plus(Arc.rotated(heading, angle / 2).times(chord)), angle));
            at = arcs.getLast().end();
            heading = Arc.rotated(heading, angle);
        }
        plan = new ArcChain(arcs);
    }

    public double length() {
        return legs.stream().mapToDouble(Leg::length).sum();
    }

    boolean isCurved() {
        return legs.stream().anyMatch(leg -> leg.curvature != 0);
    }

    /** The z of the axis, which stays level beyond the end. */
    public double elevation(double chainage) {
        return start.z() + gradient * Math.min(chainage, length());
    }

    /** The rise in a unit of chainage. */
    public double gradient(double chainage) {
        return chainage > length() ? 0 : gradient;
    }

    /** The direction in plan. */
    public Vector3 heading(double chainage) {
        return plan.tangent(Math.clamp(chainage, 0, plan.length()));
    }

    /** Of the point of the axis that is nearest in plan; negative before the start. */
    public double chainage(Vector3 point) {
        Vector3 place = point.minus(start).with(2, 0);
        double nearest = IntStream.range(0, legs.size())
                .mapToObj(leg -> nearest(leg, place))
                .min(Comparator.comparingDouble(chainage -> plan.at(chainage).distance(place)))
                .orElseThrow();
        // Beyond an end this goes on straight; anywhere else it adds nothing.
        return nearest + place.minus(plan.at(nearest)).dot(plan.tangent(nearest));
    }

    /** Seen from the middle of a leg, a point x ahead and y to the left lies at the angle atan(κx / (1 − κy)) round the centre. */
    private double nearest(int index, Vector3 place) {
        Leg leg = legs.get(index);
        double middle = plan.start(index) + leg.length / 2;
        Vector3 apart = place.minus(plan.at(middle));
        double ahead = apart.dot(plan.tangent(middle));
        double left = plan.tangent(middle).cross(apart).z();
        double along = leg.curvature == 0
                ? ahead
                : Math.atan2(leg.curvature * ahead, 1 - leg.curvature * left) / leg.curvature;
        return middle + Math.clamp(along, -leg.length / 2, leg.length / 2);
    }

    /** The point in plan at a distance to the right of the axis, which goes on straight beyond its ends. */
    public Vector3 point(double chainage, double right) {
        double within = Math.clamp(chainage, 0, plan.length());
        Vector3 ahead = plan.tangent(within);
        return plan.at(within)
                .plus(ahead.times(chainage - within))
                .plus(ahead.cross(Vector3.Z).times(right))
                .plus(start.with(2, 0));
    }

    /** The most that the axis turns in a unit of length between two chainages. */
    double curvature(double from, double to) {
        return IntStream.range(0, legs.size())
                .filter(leg -> plan.start(leg) < to - 1e-9 * to && plan.start(leg + 1) > from + 1e-9 * to)
                .mapToDouble(leg -> Math.abs(legs.get(leg).curvature))
                .max()
                .orElse(0);
    }

    /** Fails unless a strip between two distances to the right of the axis, which runs on to a chainage, keeps clear of itself. */
    void requireRoom(double left, double right, double end) {
        for (int leg = 0; leg < legs.size(); leg++) {
            double curvature = legs.get(leg).curvature;
            double inner = curvature > 0 ? -left : right;
            if (inner * Math.abs(curvature) > 1 - LEAST_STRETCH) {
                throw new ModelException(
                        "the curve at chainage " + Digits.of(plan.start(leg)) + " is too tight: its radius is "
                                + Digits.of(1 / Math.abs(curvature)) + " and the grid reaches " + Digits.of(inner, 4)
                                + " to its inside; give a larger radius or a smaller 'beside'");
            }
        }
        List<Vector3> edge = new ArrayList<>();
        double[] chainages = DoubleStream.concat(
                        Arrays.stream(plan.places(MOST_TURN)),
                        DoubleStream.of(end).filter(last -> last > length()))
                .toArray();
        for (double chainage : chainages) {
            edge.addFirst(point(chainage, left));
            edge.addLast(point(chainage, right));
        }
        ArcChain.crossing(edge).ifPresent(point -> {
            throw new ModelException("the grid runs into itself at " + Arc.place(point)
                    + " in plan; shorten the alignment or give a smaller 'beside'");
        });
    }
}
