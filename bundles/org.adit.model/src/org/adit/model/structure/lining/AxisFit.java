package org.adit.model.structure.lining;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.parts.Geometry;
import org.adit.model.structure.parts.Parts;
import org.adit.solver.math.Digits;
import org.adit.solver.math.Vector3;

/** Tells whether a liner runs along the axis that it is given, as a curved one does not along a straight axis. */
public final class AxisFit {
    /** The liner is judged in this many lengths, so that the two ends of a curve do not cancel. */
    private static final int LENGTHS = 4;

    /** Degrees. */
    private static final double ALLOWED = 1;

    /** An element whose normal has more than this along the axis is a wall across it, or wholly askew. */
    private static final double ACROSS = 0.25;

    /** Keeps the fit from guessing a direction that a flat wall does not show. */
    private static final double RIDGE = 0.01;

    private AxisFit() {}

    /** What is amiss, as the start of a sentence. */
    public static Optional<String> doubt(Parts parts, List<Liner> liners, TunnelAxis axis) {
        Map<Boolean, List<Liner>> across = liners.stream()
                .collect(Collectors.partitioningBy(
                        liner -> Math.abs(normal(parts, liner, axis).unit().z()) > ACROSS));
        if (area(parts, across.get(true)) > 0.4 * area(parts, liners)) {
            return Optional.of("the liner does not run along the axis");
        }
        ToDoubleFunction<Liner> station = liner -> axis.station(Geometry.centroid(parts, liner));
        DoubleSummaryStatistics stations = liners.stream()
                .flatMap(liner -> liner.getNodes().stream())
                .mapToDouble(node -> axis.station(parts.position(node)))
                .summaryStatistics();
        double length = (stations.getMax() - stations.getMin()) / LENGTHS;
        double worst = across.get(false).stream()
                .collect(Collectors.groupingBy(
                        liner -> Math.floor((station.applyAsDouble(liner) - stations.getMin()) / length)))
                .values()
                .stream()
                .mapToDouble(part -> deviation(parts, part, axis))
                .max()
                .orElse(0);
        return worst > ALLOWED
                ? Optional.of("the liner does not run along the axis, but up to " + Digits.of(worst, 2) + "° off it")
                : Optional.empty();
    }

    /** The angle of the direction (a, b, 1) that lies best in the elements, by least squares of n·(a, b, 1). Bumps and an even taper cancel. */
    private static double deviation(Parts parts, List<Liner> liners, TunnelAxis axis) {
        double ridge = RIDGE * area(parts, liners);
        Vector3 first = Vector3.X.times(ridge);
        Vector3 second = Vector3.Y.times(ridge);
        for (Liner liner : liners) {
            Vector3 normal = normal(parts, liner, axis);
            first = first.plus(normal.times(normal.unit().x()));
            second = second.plus(normal.times(normal.unit().y()));
        }
        Vector3 direction = first.cross(second);
        return Math.toDegrees(Math.atan2(Math.hypot(direction.x(), direction.y()), direction.z()));
    }

    /** As long as the element's area, with z along the axis. */
    private static Vector3 normal(Parts parts, Liner liner, TunnelAxis axis) {
        TunnelAxis.Slice slice = axis.through(Geometry.centroid(parts, liner));
        Vector3 extent = Geometry.extent(parts, liner);
        return new Vector3(
                extent.dot(slice.sideways()),
                extent.dot(slice.tangent().cross(slice.sideways())),
                extent.dot(slice.tangent()));
    }

    private static double area(Parts parts, List<Liner> liners) {
        return liners.stream()
                .mapToDouble(liner -> Geometry.extent(parts, liner).length())
                .sum();
    }
}
