package org.adit.model.structure.lining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.adit.model.mesh.PointIndex;
import org.adit.model.structure.build.Member;
import org.adit.model.structure.declared.Element;
import org.adit.model.structure.declared.Kind;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.lining.Bearings.Point;
import org.adit.model.structure.parts.Kinds;
import org.adit.model.structure.parts.Parts;
import org.adit.model.structure.parts.PlaneCut;
import org.adit.model.structure.parts.PlaneCut.Piece;
import org.adit.solver.fault.ModelException;
import org.adit.solver.math.Digits;
import org.adit.solver.math.Vector3;

/**
 * Bolts in rows at a spacing along an axis, and at a spacing round the liner in each row. They start half a spacing to each side of the
 * crown; in every other row of a staggered pattern, at the crown itself. A line that does not reach the crown starts from its end
 * that is nearer to it.
 */
public final class BoltPattern {
    /** A head closer than this share of the spacing to an earlier one is the same bolt. */
    private static final double SAME = 0.05;

    /** No element is shorter than this share of the spacing. */
    private static final double SHORTEST = 1e-6;

    /**
     * Where the bolts go.
     *
     * @param from the angle at which the bolted arc starts
     * @param to that at which it ends, going the positive way round
     */
    public record Layout(TunnelAxis axis, double around, double along, boolean staggered, double from, double to) {}

    private final Parts parts;
    private final Layout layout;
    private final List<Point> heads = new ArrayList<>();

    /** Elements of an inner layer take no bolts. */
    public BoltPattern(Parts parts, List<Liner> liners, Layout layout) {
        this.parts = parts;
        this.layout = layout;
        List<Liner> outer = liners.stream()
                .filter(liner ->
                        Layers.behind(parts, liner.getNodes().getFirst()).isEmpty())
                .toList();
        if (layout.around() < 0.01 * PlaneCut.size(parts, outer)) {
            throw new ModelException("a spacing of " + Digits.of(layout.around())
                    + " is far finer than the liner's elements; check its unit");
        }
        for (Bearings.Row row : Bearings.rows(parts, outer, layout.axis(), layout.along(), true)) {
            row.lines()
                    .forEach(line -> place(line, row.slice(), layout.staggered() && row.number() % 2 != 0 ? 0 : 0.5));
        }
        heads.removeIf(head -> !isInArc(layout.axis().angle(head.position(parts))));
    }

    public int count() {
        return heads.size();
    }

    /** True if a bolt lies in a plane of symmetry, where half of it belongs to the mirror image. */
    public boolean lieInMirror() {
        return heads.stream().anyMatch(head -> head.mirrors(parts).findAny().isPresent());
    }

    private boolean isInArc(double angle) {
        double slack = 1e-6;
        double span = layout.to() - layout.from();
        return span >= 360
                || ((angle - layout.from() + slack) % 360 + 360) % 360 <= (span % 360 + 360) % 360 + 2 * slack;
    }

    private void place(List<Piece> line, TunnelAxis.Slice slice, double phase) {
        double length = line.stream().mapToDouble(Piece::length).sum();
        boolean closed = line.getFirst().from().edge() == line.getLast().to().edge();
        double crown = crown(line, slice);
        double spacing = layout.around();
        double slack = 1e-4 * spacing;
        // A ring is bolted both ways from the crown; two bolts that would crowd at the invert become one.
        double least = closed ? crown - length / 2 + spacing / 4 : -slack;
        double most = closed ? crown + length / 2 - spacing / 4 : length + slack;
        double last = Math.floor((most - crown) / spacing - phase);
        for (double k = Math.ceil((least - crown) / spacing - phase); k <= last; k++) {
            double distance = crown + (k + phase) * spacing;
            heads.add(at(line, closed ? (distance % length + length) % length : distance));
        }
        if (closed && length - 2 * (last + phase) * spacing > 1.5 * spacing) {
            heads.add(at(line, (crown + length / 2) % length));
        }
    }

    /** The distance along a line to its point that is nearest the crown by angle. */
    private static double crown(List<Piece> line, TunnelAxis.Slice slice) {
        Vector3 sideways = slice.sideways();
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        double distance = 0;
        for (Piece piece : line) {
            double from = piece.from().position().minus(slice.centre()).dot(sideways);
            double to = piece.to().position().minus(slice.centre()).dot(sideways);
            for (double fraction : new double[] {0, 1, from == to ? 0 : Math.clamp(from / (from - to), 0, 1)}) {
                double angle = Math.abs(slice.angle(piece.from()
                        .position()
                        .times(1 - fraction)
                        .plus(piece.to().position().times(fraction))));
                if (angle < least) {
                    least = angle;
                    best = distance + fraction * piece.length();
                }
            }
            distance += piece.length();
        }
        return best;
    }

    private static Point at(List<Piece> line, double distance) {
        double left = distance;
        for (Piece piece : line) {
            if (left <= piece.length() && piece.length() > 0) {
                return Point.of(piece, Math.max(0, left / piece.length()));
            }
            left -= piece.length();
        }
        return Point.of(line.getLast(), 1);
    }

    /**
     * Makes the bolts, except where one of their kind starts already, and returns the nodes of each from its head on.
     *
     * @param lean the angle in degrees from the liner's normal towards the axis's direction
     * @param plate the head is pinned to the liner, where it would otherwise be grouted like the other nodes
     */
    public List<List<Node>> build(Member member, Kind kind, double length, int segments, double lean, boolean plate) {
        if (length / segments < SHORTEST * layout.around()) {
            throw new ModelException("bolts " + Digits.of(length)
                    + " long would have elements too short to compute with; check the unit of the length");
        }
        PointIndex known = new PointIndex();
        for (Element element : parts.elements.all()) {
            if (Kinds.of(element) == kind) {
                known.add(parts.position(element.getNodes().getFirst()), element.getId());
            }
        }
        List<List<Node>> bolts = new ArrayList<>();
        Map<Node, Point> plates = new LinkedHashMap<>();
        for (Point head : heads) {
            Vector3 start = head.position(parts);
            if (known.find(start, SAME * Math.min(layout.around(), layout.along())) >= 0) {
                continue;
            }
            Vector3 direction = head.inward(parts)
                    .unit()
                    .times(-Math.cos(Math.toRadians(lean)))
                    .plus(layout.axis().through(start).tangent().times(Math.sin(Math.toRadians(lean))))
                    .unit();
            List<Node> nodes = IntStream.rangeClosed(0, segments)
                    .mapToObj(i -> parts.addNode(start.plus(direction.times(length * i / segments))))
                    .toList();
            IntStream.range(0, segments).forEach(i -> member.join(nodes.subList(i, i + 2)));
            plates.put(nodes.getFirst(), head);
            bolts.add(nodes);
        }
        member.orient();
        if (plate) {
            plates.forEach((node, head) -> Bearings.tie(parts, node, head, true));
        }
        return bolts;
    }
}
