package org.adit.solver.multigrid;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.solver.math.Vector3;
import org.adit.solver.parallel.ThreadPool;

/**
 * Numbers points by their coordinates, line after line along the axis that has the fewest distinct values. On an extruded grid a row of
 * the matrix then repeats from one point to the next. In a grid that a mesher has numbered at random, neighbours come close together. A
 * mapped mesh without such lines keeps its own order.
 */
final class LineOrder {
    /** Coordinates are told apart to this share of the extent. */
    private static final int BINS = 1 << 16;

    /** The points' bins along one axis. */
    private record Axis(char[] bins, int distinct) {
        static Axis of(double[] position, int count, int axis) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = axis; at < 3 * count; at += 3) {
                low = position[at] < low ? position[at] : low;
                high = position[at] > high ? position[at] : high;
            }
            // The round fractions at which the planes of a regular grid lie fall inside a bin, clear of rounding.
            double scale = (BINS - 1) / (high - low);
            char[] bins = new char[count];
            BitSet used = new BitSet(BINS);
            for (int point = 0; point < count; point++) {
                bins[point] = (char) ((position[3 * point + axis] - low) * scale + 1 / Math.PI);
                used.set(bins[point]);
            }
            return new Axis(bins, used.cardinality());
        }

        /** A stable counting sort. */
        int[] sort(int[] points) {
            int[] starts = new int[BINS + 1];
            for (char bin : bins) {
                starts[bin + 1]++;
            }
            for (int bin = 1; bin < BINS; bin++) {
                starts[bin] += starts[bin - 1];
            }
            int[] sorted = new int[points.length];
            for (int point : points) {
                sorted[starts[bins[point]]++] = point;
            }
            return sorted;
        }
    }

    /** The point at each place, and the place of each point. */
    final int[] points;

    final int[] places;

    LineOrder(double[] position, int count, ThreadPool pool) {
        Axis[] axes = new Axis[3];
        pool.run(3, (axis, thread) -> axes[axis] = Axis.of(position, count, axis));
        List<Axis> ranked =
                Stream.of(axes).sorted(Comparator.comparingInt(Axis::distinct)).toList();
        int[] meshed = IntStream.range(0, count).toArray();
        // The second axis changes most slowly, so that a grid draped over a hill keeps its planes.
        int[] sorted = ranked.get(1).sort(ranked.get(2).sort(ranked.get(0).sort(meshed)));
        boolean better =
                formsLines(sorted, ranked.get(1), ranked.get(2)) || path(sorted, position) < 2 * path(meshed, position);
        points = better ? sorted : meshed;
        places = new int[count];
        for (int place = 0; place < count; place++) {
            places[points[place]] = place;
        }
    }

    /** True if the lines have three points or more, on average. */
    private static boolean formsLines(int[] order, Axis one, Axis other) {
        int lines = 1;
        for (int i = 1; i < order.length; i++) {
            lines += one.bins[order[i]] == one.bins[order[i - 1]] && other.bins[order[i]] == other.bins[order[i - 1]]
                    ? 0
                    : 1;
        }
        return 3 * lines <= order.length;
    }

    /** The length of a walk through all points. */
    private static double path(int[] order, double[] position) {
        double length = 0;
        for (int i = 1; i < order.length; i++) {
            length += Vector3.of(position, 3 * order[i]).distance(Vector3.of(position, 3 * order[i - 1]));
        }
        return length;
    }
}
