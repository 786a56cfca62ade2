package org.adit.model.structure.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.adit.model.structure.declared.Liner;
import org.adit.model.structure.declared.Node;
import org.adit.solver.math.Vector3;

/** The lines along which a plane cuts liner elements. */
public final class PlaneCut {
    /**
     * Where the plane crosses the edge from one corner of an element to the next.
     *
     * @param edge the ids of its nodes, which neighbouring elements share
     */
    public record Crossing(long edge, int corner, double fraction, Vector3 position) {}

    /** The part of a line within one element. */
    public record Piece(Liner liner, Crossing from, Crossing to) {
        public double length() {
            return from.position().distance(to.position());
        }
    }

    /** Pieces shorter than this share of an element's size only graze a corner. */
    public static final double GRAZE = 1e-3;

    /** A plane is moved by this share of an element's size. */
    private static final double NUDGE = 1e-6;

    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Long, List<Piece>> byEdge = new HashMap<>();
    private final Set<Liner> taken = new HashSet<>();

    /**
     * The lines in the plane of the points whose height along the unit normal is {@code level}. A plane through nodes is moved off them, to the
     * side where it cuts more.
     *
     * @param size of the smallest element
     * @param throughJoints a line runs on across a joint
     */
    public static List<List<Piece>> lines(
            Parts parts, List<Liner> liners, Vector3 normal, double level, double size, boolean throughJoints) {
        List<List<Piece>> lines = List.of();
        for (int side = 1; side >= -1; side -= 2) {
            List<List<Piece>> found = new PlaneCut(parts, liners, normal, level + side * NUDGE * size, throughJoints)
                    .lines().stream()
                            .filter(line -> line.stream().anyMatch(piece -> piece.length() > GRAZE * size))
                            .toList();
            lines = length(found) > length(lines) + GRAZE * size ? found : lines;
        }
        return lines;
    }

    private static double length(List<List<Piece>> lines) {
        return lines.stream().flatMap(List::stream).mapToDouble(Piece::length).sum();
    }

    /** A length typical of the smallest of these elements. */
    public static double size(Parts parts, List<Liner> liners) {
        return liners.stream()
                .mapToDouble(liner -> Math.sqrt(Geometry.tributary(parts, Geometry.corners(liner))))
                .min()
                .orElse(0);
    }

    private PlaneCut(Parts parts, List<Liner> liners, Vector3 normal, double level, boolean throughJoints) {
        ToIntFunction<Node> place = node -> (throughJoints ? Twins.first(node) : node).getId();
        for (Liner liner : liners) {
            List<Crossing> found = new ArrayList<>();
            for (int corner = 0; corner < 3; corner++) {

                Vector3 a = parts.position(liner.getNodes().get(corner));
                Vector3 b = parts.position(liner.getNodes().get((corner + 1) % 3));
                if (a.dot(normal) > level != b.dot(normal) > level) {
                    double fraction = (level - a.dot(normal)) / (b.dot(normal) - a.dot(normal));
                    int first = place.applyAsInt(liner.getNodes().get(corner));
                    int second = place.applyAsInt(liner.getNodes().get((corner + 1) % 3));
                    long edge = (long) Math.min(first, second) << 32 | Math.max(first, second);
                    found.add(new Crossing(
                            edge, corner, fraction, a.plus(b.minus(a).times(fraction))));
                }
            }
            if (!found.isEmpty()) {
                Piece piece = new Piece(liner, found.get(0), found.get(1));
                pieces.add(piece);
                found.forEach(crossing -> byEdge.computeIfAbsent(crossing.edge(), key -> new ArrayList<>())
                        .add(piece));
            }
        }
    }

    /** Each line as its pieces in order: first those with free ends, then the rings. */
    private List<List<Piece>> lines() {
        List<List<Piece>> lines = new ArrayList<>();
        for (boolean open : new boolean[] {true, false}) {
            for (Piece piece : pieces) {
                for (Crossing end : List.of(piece.from(), piece.to())) {
                    if (!taken.contains(piece.liner())
                            && (!open || byEdge.get(end.edge()).size() == 1)) {
                        lines.add(follow(end.edge()));
                    }
                }
            }
        }
        return lines;
    }

    private List<Piece> follow(long start) {
        List<Piece> line = new ArrayList<>();
        while (true) {
            long edge = line.isEmpty() ? start : line.getLast().to().edge();
            List<Piece> free = byEdge.get(edge).stream()
                    .filter(piece -> !taken.contains(piece.liner()))
                    .toList();
            if (free.isEmpty()) {
                return line;
            }
            Piece next = free.getFirst();
            taken.add(next.liner());
            line.add(next.from().edge() == edge ? next : new Piece(next.liner(), next.to(), next.from()));
        }
    }
}
