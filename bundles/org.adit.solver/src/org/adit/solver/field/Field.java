package org.adit.solver.field;

import java.util.Arrays;
import org.adit.solver.math.Vector3;
import org.adit.solver.parallel.ThreadPool;

/**
 * A value for every freedom, in global axes: three a gridpoint, and six a node (translations, then rotations) by component id.
 * Each run of three is a triple. The arrays may be longer than the lengths in use.
 */
public record Field(double[] grid, int gridLength, double[] nodes, int nodeLength) {
    /** Work on a chunk of one part. */
    @FunctionalInterface
    public interface Chunk {
        void run(boolean onGrid, int from, int to);
    }

    @FunctionalInterface
    public interface Sum {
        double over(boolean onGrid, int from, int to);
    }

    /** Work on a gridpoint by index or a node by id, whose translation starts at {@code offset}. */
    @FunctionalInterface
    public interface Point {
        void visit(boolean onGrid, int item, int offset);
    }

    /** The square of a length at the point whose translation starts at {@code offset}. */
    @FunctionalInterface
    public interface Square {
        double at(boolean onGrid, int offset);
    }

    public void eachPoint(Point work) {
        for (int offset = 0; offset < gridLength; offset += 3) {
            work.visit(true, offset / 3, offset);
        }
        for (int offset = 0; offset < nodeLength; offset += 6) {
            work.visit(false, offset / 6, offset);
        }
    }

    public double[] part(boolean onGrid) {
        return onGrid ? grid : nodes;
    }

    public int length(boolean onGrid) {
        return onGrid ? gridLength : nodeLength;
    }

    /** Zeros, of the same lengths. */
    public Field blank() {
        return new Field(new double[gridLength], gridLength, new double[nodeLength], nodeLength);
    }

    public Field copy() {
        return new Field(Arrays.copyOf(grid, gridLength), gridLength, Arrays.copyOf(nodes, nodeLength), nodeLength);
    }

    public boolean fits(Field other) {
        return gridLength == other.gridLength && nodeLength == other.nodeLength;
    }

    public void each(ThreadPool pool, Chunk work) {
        pool.over(gridLength, (index, from, to) -> work.run(true, from, to));
        work.run(false, 0, nodeLength);
    }

    /** Adds up the chunks in a fixed order. */
    public double sum(ThreadPool pool, Sum work) {
        double[] partial = new double[ThreadPool.chunks(gridLength)];
        pool.over(gridLength, (index, from, to) -> partial[index] = work.over(true, from, to));
        double sum = work.over(false, 0, nodeLength);
        for (double part : partial) {
            sum += part;
        }
        return sum;
    }

    public void clear(ThreadPool pool) {
        each(pool, (onGrid, from, to) -> Arrays.fill(part(onGrid), from, to, 0));
    }

    public void set(ThreadPool pool, Field source) {
        each(pool, (onGrid, from, to) -> System.arraycopy(source.part(onGrid), from, part(onGrid), from, to - from));
    }

    /** this ← a·x + b·this. */
    public void axpby(ThreadPool pool, double a, Field x, double b) {
        each(pool, (onGrid, from, to) -> {
            double[] own = part(onGrid);
            double[] added = x.part(onGrid);
            for (int i = from; i < to; i++) {
                own[i] = b * own[i] + a * added[i];
            }
        });
    }

    public void scale(ThreadPool pool, double factor) {
        axpby(pool, 0, this, factor);
    }

    public double dot(ThreadPool pool, Field other) {
        return sum(pool, (onGrid, from, to) -> {
            double[] a = part(onGrid);
            double[] b = other.part(onGrid);
            double even = 0;
            double odd = (to - from) % 2 == 1 ? a[to - 1] * b[to - 1] : 0;
            for (int i = from; i < to - 1; i += 2) {
                even += a[i] * b[i];
                odd += a[i + 1] * b[i + 1];
            }
            return even + odd;
        });
    }

    /** The length of the longest translation; NaN if any is. */
    public double longestTranslation(ThreadPool pool) {
        return longest(
                pool, (onGrid, offset) -> Vector3.of(part(onGrid), offset).dot(part(onGrid), offset));
    }

    /** The longest translation of this − other. */
    public double distance(ThreadPool pool, Field other) {
        return longest(pool, (onGrid, offset) -> {
            Vector3 difference = Vector3.of(part(onGrid), offset).minus(Vector3.of(other.part(onGrid), offset));
            return difference.dot(difference);
        });
    }

    /** The root of the largest square over all points; NaN if any is. */
    public double longest(ThreadPool pool, Square square) {
        double[] most = new double[ThreadPool.chunks(gridLength / 3)];
        pool.over(gridLength / 3, (index, from, to) -> most[index] = largest(square, true, 3 * from, 3 * to));
        double all = largest(square, false, 0, nodeLength);
        for (double part : most) {
            all = Math.max(all, part);
        }
        return Math.sqrt(all);
    }

    private static double largest(Square square, boolean onGrid, int from, int to) {
        double most = 0;
        for (int offset = from; offset < to; offset += onGrid ? 3 : 6) {
            most = Math.max(most, square.at(onGrid, offset));
        }
        return most;
    }

    /** The sum of the sizes of all values. */
    public double size(ThreadPool pool) {
        return sum(pool, (onGrid, from, to) -> {
            double[] values = part(onGrid);
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += Math.abs(values[i]);
            }
            return sum;
        });
    }
}
