package org.adit.model.structure.lining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.model.structure.declared.Bearing;
import org.adit.model.structure.declared.Condition;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.declared.Link;
import org.adit.model.structure.declared.Mirror;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.declared.StructureFactory;
import org.adit.model.structure.link.LinkConditions;
import org.adit.model.structure.parts.Geometry;
import org.adit.model.structure.parts.Kinds;
import org.adit.model.structure.parts.Parts;
import org.adit.model.structure.parts.PlaneCut;
import org.adit.model.structure.parts.PlaneCut.Crossing;
import org.adit.model.structure.parts.PlaneCut.Piece;
import org.adit.solver.fault.ModelException;
import org.adit.solver.math.Digits;
import org.adit.solver.math.Vector3;

/** Finds points on a liner in planes at a spacing along an axis, and ties nodes to them. */
final class Bearings {
    /** A weight below this is the rounding of a point on a side or at a node. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final int MOST_ROWS = 100_000;

    /** A point of an element, by the weights of its nodes. */
    record Point(Liner liner, Vector3 weights) {
        static Point of(Piece piece, double fraction) {
            Vector3 weights = weights(piece.from())
                    .times(1 - fraction)
                    .plus(weights(piece.to()).times(fraction));
            for (int i = 0; i < 3; i++) {
                weights = weights.get(i) < NEGLIGIBLE ? weights.with(i, 0) : weights;
            }
            return new Point(piece.liner(), weights.times(1 / (weights.x() + weights.y() + weights.z())));
        }

        private static Vector3 weights(Crossing crossing) {
            return Vector3.ZERO
                    .with(crossing.corner(), 1 - crossing.fraction())
                    .with((crossing.corner() + 1) % 3, crossing.fraction());
        }

        Vector3 position(Parts parts) {
            return Geometry.point(parts, Geometry.corners(liner), weights);
        }

        /** The way to a surface at unit distance, on the side of the opening. */
        Vector3 inward(Parts parts) {
            Vector3 sum = Vector3.ZERO;
            for (int i = 0; i < 3; i++) {
                Node node = liner.getNodes().get(i);
                sum = sum.plus(LinerNodes.offset(parts, node)
                        .times(LinerNodes.agrees(parts, liner, node) ? weights.get(i) : -weights.get(i)));
            }
            return sum.times(LinerNodes.opening(parts, liner));
        }

        /** The normals of the planes of symmetry that it lies in. */
        Stream<Vector3> mirrors(Parts parts) {
            List<Node> nodes = IntStream.range(0, 3)
                    .filter(i -> weights.get(i) > 0)
                    .mapToObj(liner.getNodes()::get)
                    .toList();
            return nodes.getFirst().getMirrors().stream().map(Mirror::getNormal).filter(normal -> nodes.stream()
                    .allMatch(node -> Math.abs(parts.position(node)
                                    .minus(parts.position(nodes.getFirst()))
                                    .unit()
                                    .dot(normal))
                            < 0.01));
        }
    }

    /** The lines in one plane, which is the given number of spacings from the origin. */
    record Row(long number, TunnelAxis.Slice slice, List<List<Piece>> lines) {}

    private Bearings() {}

    /** The planes that cut the elements or touch their ends. */
    static List<Row> rows(Parts parts, List<Liner> liners, TunnelAxis axis, double spacing, boolean throughJoints) {
        double size = PlaneCut.size(parts, liners);
        double slack = PlaneCut.GRAZE * size;
        Map<Long, List<Liner>> reached = new TreeMap<>();
        for (Liner liner : liners) {
            DoubleSummaryStatistics stations = stations(parts, List.of(liner), axis);
            double last = Math.floor((stations.getMax() + slack) / spacing);
            double first = Math.ceil((stations.getMin() - slack) / spacing);
            if (last - first > 100 || reached.size() > MOST_ROWS) {
                throw new ModelException("a spacing of " + Digits.of(spacing)
                        + " is far finer than the liner's elements; check its unit");
            }
            for (long row = (long) first; row <= last; row++) {
                reached.computeIfAbsent(row, key -> new ArrayList<>()).add(liner);
            }
        }
        List<Row> rows = new ArrayList<>();
        reached.forEach((row, cut) -> {
            DoubleSummaryStatistics stations = stations(parts, cut, axis);
            TunnelAxis.Slice slice = axis.at(Math.clamp(row * spacing, stations.getMin(), stations.getMax()));
            rows.add(new Row(
                    row,
                    slice,
                    PlaneCut.lines(
                            parts, cut, slice.normal(), slice.centre().dot(slice.normal()), size, throughJoints)));
        });
        return rows;
    }

    private static DoubleSummaryStatistics stations(Parts parts, List<Liner> liners, TunnelAxis axis) {
        return liners.stream()
                .flatMap(liner -> liner.getNodes().stream())
                .mapToDouble(node -> axis.station(parts.position(node)))
                .summaryStatistics();
    }

    /** Rigidly, or by a pin that leaves the rotations free. */
    static void tie(Parts parts, Node node, Point point, boolean pinned) {
        Bearing bearing = StructureFactory.eINSTANCE.createBearing();
        bearing.setElement(point.liner().getId());
        bearing.setWeights(point.weights());
        Link link = parts.addLink(node, 1);
        link.setByHand(true);
        link.setDefaults(Kinds.leading(node));
        link.setBearing(bearing);
        link.setTarget(nearest(parts, bearing));
        for (int freedom = 3; pinned && freedom < 6; freedom++) {
            LinkConditions.obtain(link, freedom).setCondition(Condition.FREE);
        }
    }

    /** The node of its element with the largest weight. */
    static Node nearest(Parts parts, Bearing bearing) {
        int corner = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(bearing.getWeights()::get))
                .orElseThrow();
        return parts.elements.get(bearing.getElement()).getNodes().get(corner);
    }
}
