package org.adit.solver.multigrid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adit.solver.math.BlockSums;
import org.adit.solver.parallel.ThreadPool;
import org.adit.solver.sparse.BlockRow;

/** The next coarser level: PᵀAP = S + Sᵀ, with S = Pᵀ(L + D/2)P. A row whose terms are all those of the row before is not summed again. */
final class GalerkinProduct {
    private static final int ROWS = 128;

    /** The neighbours of each coarse point, as offsets. */
    final int[][] graph;

    final Level level;

    /** The rows of S: rising offsets, and their blocks followed by the diagonal one. */
    private final int[][] patterns;

    private final float[][] halves;

    GalerkinProduct(GridFacts facts, Level fine, Interpolation interpolation) {
        int count = interpolation.coarse.length;
        patterns = new int[count][];
        halves = new float[count][];
        SharedRows passing = new SharedRows();
        facts.pool().over(count, ROWS, (index, from, to) -> {
            BlockRow left = new BlockRow();
            BlockRow product = new BlockRow();
            OffsetSet set = new OffsetSet(passing);
            int summed = from;
            for (int c = from; c < to; c++) {
                if (c > from
                        && hasRowsOf(c, summed, fine, interpolation)
                        && hasColumnsOf(c, summed, left, interpolation)) {
                    patterns[c] = patterns[summed];
                    halves[c] = halves[summed];
                } else {
                    summed = c;
                    restrictRows(c, fine, interpolation, left);
                    restrictColumns(left, interpolation, product);
                    keep(c, product, set, passing);
                }
            }
        });
        SharedRows shared = new SharedRows();
        graph = symmetricPattern(facts.pool(), shared);
        level = new Level(
                facts,
                IntStream.of(interpolation.coarse).map(i -> fine.gridpoints[i]).toArray(),
                graph,
                shared,
                false);
        facts.pool().over(count, ROWS, (index, from, to) -> {
            for (int c = from; c < to; c++) {
                if (c > from && level.isHeldAsBefore(c) && hasHalvesAsBefore(c)) {
                    level.rows[c] = level.rows[c - 1];
                } else {
                    level.set(c, symmetricRow(c), shared);
                }
            }
        });
    }

    /** Equal rows are shared, so they are told by their identity. */
    private static boolean hasRowsOf(int c, int model, Level fine, Interpolation interpolation) {
        int[] followers = interpolation.followers[c];
        boolean same =
                followers == interpolation.followers[model] && interpolation.shares[c] == interpolation.shares[model];
        for (int k = 0; same && k < followers.length; k++) {
            int i = interpolation.coarse[c] + followers[k];
            int twin = interpolation.coarse[model] + followers[k];
            same = fine.rows[i] == fine.rows[twin] && fine.earlier[i] == fine.earlier[twin];
        }
        return same;
    }

    /** Takes the model's sum of rows. */
    private static boolean hasColumnsOf(int c, int model, BlockRow left, Interpolation interpolation) {
        int shift = interpolation.coarse[c] - interpolation.coarse[model];
        boolean same = true;
        for (int slot = 0; same && slot < left.size(); slot++) {
            int twin = left.column(slot);
            int[] sources = interpolation.sources[twin];
            same = sources == interpolation.sources[twin + shift]
                    && interpolation.weights[twin] == interpolation.weights[twin + shift];
            for (int k = 0; same && k < sources.length; k++) {
                same = interpolation.number[twin + shift + sources[k]] - c
                        == interpolation.number[twin + sources[k]] - model;
            }
        }
        return same;
    }

    private boolean hasHalvesAsBefore(int c) {
        boolean same = hasHalfAsBefore(c);
        for (int k = 0; same && k < level.earlier[c].length; k++) {
            same = hasHalfAsBefore(c + level.earlier[c][k]);
        }
        return same;
    }

    private boolean hasHalfAsBefore(int c) {
        return patterns[c] == patterns[c - 1] && halves[c] == halves[c - 1];
    }

    private static void restrictRows(int c, Level fine, Interpolation interpolation, BlockRow left) {
        left.clear();
        int[] followers = interpolation.followers[c];
        for (int k = 0; k < followers.length; k++) {
            addRow(fine, interpolation.coarse[c] + followers[k], interpolation.shares[c][k], left);
        }
    }

    private static void addRow(Level fine, int i, double weight, BlockRow left) {
        int[] offsets = fine.earlier[i];
        for (int k = 0; k <= offsets.length; k++) {
            boolean diagonal = k == offsets.length;
            left.add(diagonal ? i : i + offsets[k], diagonal ? weight / 2 : weight, fine.rows[i], 9 * k);
        }
    }

    private static void restrictColumns(BlockRow left, Interpolation interpolation, BlockRow product) {
        product.clear();
        for (int slot = 0; slot < left.size(); slot++) {
            int j = left.column(slot);
            int[] sources = interpolation.sources[j];
            for (int k = 0; k < sources.length; k++) {
                product.add(interpolation.number[j + sources[k]], interpolation.weights[j][k], left.values(), 9 * slot);
            }
        }
    }

    private void keep(int c, BlockRow product, OffsetSet set, SharedRows shared) {
        for (int slot = 0; slot < product.size(); slot++) {
            set.add(product.column(slot) - c);
        }
        int[] offsets = set.take();
        double[] blocks = new double[9 * offsets.length + 9];
        for (int k = 0; k <= offsets.length; k++) {
            int slot = product.slot(k < offsets.length ? c + offsets[k] : c);
            System.arraycopy(product.values(), 9 * slot, blocks, 9 * k, 9);
        }
        int last = blocks.length - 1;
        double scale = Math.abs(blocks[last]) + Math.abs(blocks[last - 4]) + Math.abs(blocks[last - 8]);
        patterns[c] = offsets;
        halves[c] = shared.share(SharedRows.round(blocks, blocks.length, scale, 0));
    }

    private int[][] symmetricPattern(ThreadPool pool, SharedRows shared) {
        int[] counts = new int[patterns.length];
        for (int c = 0; c < patterns.length; c++) {
            for (int offset : patterns[c]) {
                counts[c + offset]++;
            }
        }
        int[][] both = new int[patterns.length][];
        Arrays.setAll(both, c -> new int[counts[c]]);
        for (int c = patterns.length - 1; c >= 0; c--) {
            for (int offset : patterns[c]) {
                both[c + offset][--counts[c + offset]] = -offset;
            }
        }
        pool.over(both.length, ROWS, (index, from, to) -> {
            OffsetSet set = new OffsetSet(shared);
            for (int c = from; c < to; c++) {
                for (int[] offsets : List.of(patterns[c], both[c])) {
                    for (int offset : offsets) {
                        set.add(offset);
                    }
                }
                both[c] = set.take();
            }
        });
        return both;
    }

    private double[] symmetricRow(int c) {
        int[] offsets = level.earlier[c];
        double[] blocks = new double[9 * offsets.length + 9];
        for (int k = 0; k <= offsets.length; k++) {
            int offset = k < offsets.length ? offsets[k] : 0;
            int own = slot(c, offset);
            int mirror = slot(c + offset, -offset);
            if (own >= 0) {
                BlockSums.add(1, halves[c], 9 * own, 1, 3, blocks, 9 * k);
            }
            if (mirror >= 0) {
                BlockSums.add(1, halves[c + offset], 9 * mirror, 3, 1, blocks, 9 * k);
            }
        }
        return blocks;
    }

    private int slot(int c, int offset) {
        return offset == 0 ? patterns[c].length : Arrays.binarySearch(patterns[c], offset);
    }
}
