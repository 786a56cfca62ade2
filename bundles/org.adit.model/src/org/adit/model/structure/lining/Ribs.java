package org.adit.model.structure.lining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.adit.model.mesh.PointIndex;
import org.adit.model.structure.build.Member;
import org.adit.model.structure.declared.Beam;
import org.adit.model.structure.declared.Element;
import org.adit.model.structure.declared.Frame;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.declared.Link;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.lining.Bearings.Point;
import org.adit.model.structure.parts.Geometry;
import org.adit.model.structure.parts.Parts;
import org.adit.model.structure.parts.PlaneCut;
import org.adit.model.structure.parts.PlaneCut.Piece;
import org.adit.solver.fault.ModelException;
import org.adit.solver.math.Digits;
import org.adit.solver.math.Vector3;

/** Beams along the lines where planes at a spacing cut a liner, each node tied rigidly to the liner. A rib stops at a joint or a slot. */
public final class Ribs {
    /** Cosine of the angle within which a side of an element runs along the axis. */
    private static final double LENGTHWISE = 0.9995;

    /** Sine of the angle by which a line must turn at a crossing for a node to be needed there. */
    private static final double KINK = 0.01;

    /** Nodes closer than this share of the element's size are one. */
    private static final double NEAR = 0.05;

    private final Parts parts;
    private final TunnelAxis axis;
    private final List<List<Point>> ribs = new ArrayList<>();

    public Ribs(Parts parts, List<Liner> liners, TunnelAxis axis, double spacing) {
        this.parts = parts;
        this.axis = axis;
        double near = NEAR * PlaneCut.size(parts, liners);
        Bearings.rows(parts, liners, axis, spacing, false)
                .forEach(row -> row.lines().forEach(line -> ribs.add(points(line, near))));
        ribs.removeIf(points -> points.size() < 2);
    }

    /** True if a rib lies in a plane of symmetry, where half of it belongs to the mirror image. */
    public boolean lieInMirror() {
        return ribs.stream().anyMatch(rib -> rib.stream().allMatch(point -> point.mirrors(parts)
                .anyMatch(normal -> Math.abs(normal.dot(slice(point).normal())) > 0.99)));
    }

    /** A node inside a flat facet would be held to the straight line between the liner's nodes, and could not bend. So it gets none. */
    private List<Point> points(List<Piece> line, double near) {
        List<Piece> pieces =
                line.stream().filter(piece -> piece.length() > near / 10).toList();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (i == 0) {
                points.add(Point.of(piece, 0));
            }
            Point point = Point.of(piece, 1);
            boolean last = i == pieces.size() - 1;
            if (last
                    || isCorner(piece, point)
                    || direction(piece).cross(direction(pieces.get(i + 1))).length() > KINK) {
                if (point.position(parts).distance(points.getLast().position(parts)) > near) {
                    points.add(point);
                } else if (last && points.size() > 1) {
                    points.set(points.size() - 1, point);
                }
            }
        }
        boolean closed = line.getFirst().from().edge() == line.getLast().to().edge();
        if (closed && points.size() > 3) {
            // A ring may have been opened inside a facet.
            points.removeLast();
            Vector3 start = points.getFirst().position(parts);
            if (!isCorner(pieces.getLast(), Point.of(pieces.getLast(), 1))
                    && start.minus(points.getLast().position(parts))
                                    .unit()
                                    .cross(points.get(1)
                                            .position(parts)
                                            .minus(start)
                                            .unit())
                                    .length()
                            <= KINK) {
                points.removeFirst();
            }
            points.add(points.getFirst());
        }
        return points;
    }

    /** True if a piece ends at a node, or on a side that runs along the axis. */
    private boolean isCorner(Piece piece, Point end) {
        List<Node> nodes = piece.liner().getNodes();
        int corner = piece.to().corner();
        Vector3 side = parts.position(nodes.get((corner + 1) % 3)).minus(parts.position(nodes.get(corner)));
        return end.weights().length() == 1
                || Math.abs(side.unit()
                                .dot(axis.through(parts.position(nodes.get(corner))
                                                .plus(side.times(0.5)))
                                        .tangent()))
                        > LENGTHWISE;
    }

    private TunnelAxis.Slice slice(Point point) {
        return axis.through(point.position(parts));
    }

    private static Vector3 direction(Piece piece) {
        return piece.to().position().minus(piece.from().position()).unit();
    }

    /** Makes the beams at an offset towards the opening, with their y along the axis. None is made where a rib lies already. */
    public void build(Member member, double offset) {
        PointIndex known = new PointIndex();
        for (Element element : parts.elements.all()) {
            if (element instanceof Beam
                    && element.getNodes().stream()
                            .allMatch(node ->
                                    parts.link(node, 1).map(Link::getBearing).isPresent())) {
                known.add(Geometry.centroid(parts, element), element.getId());
            }
        }
        List<List<Vector3>> places = ribs.stream()
                .map(rib -> rib.stream()
                        .map(point -> point.position(parts)
                                .plus(point.inward(parts)
                                        .across(slice(point).normal())
                                        .times(offset)))
                        .toList())
                .toList();
        for (int r = 0; r < ribs.size(); r++) {
            for (int i = 1; i < ribs.get(r).size(); i++) {
                Vector3 chord = ribs.get(r)
                        .get(i)
                        .position(parts)
                        .minus(ribs.get(r).get(i - 1).position(parts));
                if (!(places.get(r).get(i).minus(places.get(r).get(i - 1)).dot(chord) > NEAR * chord.dot(chord))) {
                    throw new ModelException(
                            "an offset of " + Digits.of(offset) + " leaves no room for a rib at liner element "
                                    + ribs.get(r).get(i).liner().getId() + "; give a smaller one");
                }
            }
        }
        for (int r = 0; r < ribs.size(); r++) {
            build(member, ribs.get(r), places.get(r), known);
        }
    }

    private void build(Member member, List<Point> rib, List<Vector3> places, PointIndex known) {
        Map<Point, Node> nodes = new LinkedHashMap<>();
        for (int i = 1; i < rib.size(); i++) {
            Vector3 from = places.get(i - 1);
            Vector3 to = places.get(i);
            if (known.find(from.plus(to).times(0.5), NEAR * from.distance(to)) < 0) {
                Frame beam = (Frame) member.join(List.of(
                        nodes.computeIfAbsent(rib.get(i - 1), key -> parts.addNode(from)),
                        nodes.computeIfAbsent(rib.get(i), key -> parts.addNode(to))));
                beam.setDirectionY(slice(rib.get(i)).normal());
                Geometry.orient(parts, beam);
            }
        }
        nodes.forEach((point, node) -> Bearings.tie(parts, node, point, false));
    }
}
