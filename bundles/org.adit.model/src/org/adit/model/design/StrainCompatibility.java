package org.adit.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The thrust-moment envelope of a reinforced section. Plane sections stay plane, and the section fails when the compressed face
 * reaches the strain εu. With the neutral axis at depth x, the concrete carries σc over the depth 0.8 x, less the area that steel takes
 * up there. Below x only fibres carry tension, at their residual strength. A layer at depth d has the strain εu (1 − d/x). Moments are
 * taken about the mid-surface.
 */
final class StrainCompatibility implements Envelope {
    static final double CRUSHING_STRAIN = 0.0035;
    static final double BLOCK_DEPTH = 0.8;

    /** Depths of the neutral axis tried for each face; the chords between them lie inside the curve. */
    private static final int DEPTHS = 400;

    private final CrossSection section;

    /** In the order of their angle about the origin. */
    private final List<Point> points;

    private final double[] angles;

    StrainCompatibility(CrossSection section) {
        this.section = section;
        points = IntStream.of(1, -1)
                .boxed()
                .flatMap(face -> depths(face).mapToObj(depth -> at(depth, face)))
                .distinct()
                .sorted(Comparator.comparingDouble(point -> angle(point.thrust(), point.action())))
                .toList();
        angles = points.stream()
                .mapToDouble(point -> angle(point.thrust(), point.action()))
                .toArray();
    }

    @Override
    public double utilization(double thrust, double moment) {
        int found = Arrays.binarySearch(angles, angle(thrust, moment));
        int next = found >= 0 ? found : -found - 1;
        Point a = points.get(Math.floorMod(next - 1, points.size()));
        Point b = points.get(next % points.size());
        double span = a.thrust() * b.action() - a.action() * b.thrust();
        // A chord too short to have a direction counts as its end point.
        if (Math.abs(span) < 1e-9 * section.thickness() * square(b.thrust(), b.action())) {
            return Math.sqrt(square(thrust, moment) / square(b.thrust(), b.action()));
        }
        return (thrust * (b.action() - a.action()) - moment * (b.thrust() - a.thrust())) / span;
    }

    @Override
    public List<Point> outline() {
        List<Point> closed = new ArrayList<>(points);
        closed.add(points.get(0));
        return closed;
    }

    /** Even steps in x/(x + t), with the depths at which the curve has a corner: a layer yields, the crack ends, or the block fills the section. */
    private DoubleStream depths(int face) {
        double t = section.thickness();
        DoubleStream even = IntStream.rangeClosed(0, DEPTHS).mapToDouble(i -> t * i / (DEPTHS - i));
        DoubleStream yielding = section.layers().stream().flatMapToDouble(layer -> {
            double ratio = layer.strength() / layer.young() / CRUSHING_STRAIN;
            return DoubleStream.of(depth(layer, face) / (1 + ratio), depth(layer, face) / (1 - ratio));
        });
        return DoubleStream.concat(DoubleStream.concat(even, yielding), DoubleStream.of(t, t / BLOCK_DEPTH))
                .filter(x -> x >= 0);
    }

    /** The capacity with the neutral axis at depth x below the compressed face, which is the −z face for +1. */
    private Point at(double x, int face) {
        double t = section.thickness();
        double block = Math.min(t, BLOCK_DEPTH * x);
        double thrust = section.compression() * block;
        double moment = thrust * (t - block) / 2;
        double cracked = Math.max(0, t - x);
        thrust -= section.residual() * cracked;
        moment += section.residual() * cracked * (t - cracked) / 2;
        for (Layer layer : section.layers()) {
            double d = depth(layer, face);
            double displaced = Math.clamp(block - (d - layer.area() / 2), 0, layer.area());
            double force =
                    layer.area() * layer.stress(CRUSHING_STRAIN * (1 - d / x)) - section.compression() * displaced;
            thrust += force;
            moment += force * (t / 2 - d);
        }
        return new Point(thrust, face * moment);
    }

    private double depth(Layer layer, int face) {
        return section.thickness() / 2 + face * layer.offset();
    }

    private double angle(double thrust, double moment) {
        return Math.atan2(moment / section.thickness(), thrust);
    }

    private double square(double thrust, double moment) {
        double lever = moment / section.thickness();
        return thrust * thrust + lever * lever;
    }
}
