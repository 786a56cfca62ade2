package org.adit.solver.multigrid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.adit.solver.grid.Grid;
import org.adit.solver.grid.Zones;
import org.adit.solver.kernel.ZoneKernel;
import org.adit.solver.math.BlockSums;
import org.adit.solver.math.Vector3;
import org.adit.solver.parallel.ThreadPool;

/**
 * Assembles the finest level from the zones. A point whose zones are those of the point before, moved along the line, takes that point's
 * row; the others are summed a chunk of gridpoints at a time.
 */
final class ZoneMatrix {
    private static final int ROWS = 1024;
    /** Steps along a line that differ by less than this share are the same. */
    private static final double SAME = 1e-10;

    /** The neighbours of each point of the level, as offsets. */
    final int[][] graph;

    final Level level;

    private final GridFacts facts;
    private final int[] points;
    private final int[] places;
    /** By place. */
    private final boolean[] repeats;

    private final ZoneIncidence incidence;
    private final SharedRows shared = new SharedRows();

    /** Finds the pattern, and each gridpoint's modulus for the facts. */
    ZoneMatrix(Grid grid, ZoneKernel kernel, GridFacts facts) {
        this.facts = facts;
        incidence = new ZoneIncidence(grid, facts.supports());
        graph = new int[grid.gridpoints().count()][];
        repeats = new boolean[graph.length];
        LineOrder order = new LineOrder(facts.position(), graph.length, facts.pool());
        points = order.points;
        places = order.places;
        facts.pool().over(graph.length, Multigrid.CHUNK, (index, from, to) -> {
            ZoneIncidence.Terms terms = new ZoneIncidence.Terms();
            OffsetSet neighbours = new OffsetSet(shared);
            for (int i = from; i < to; i++) {
                repeats[i] = i > from && hasZonesAsBefore(i, grid.zones(), kernel) && hasShapeAsBefore(i);
                facts.modulus()[points[i]] =
                        repeats[i] ? facts.modulus()[points[i - 1]] : visit(points[i], kernel, terms, neighbours);
                graph[i] = repeats[i] ? graph[i - 1] : neighbours.take();
            }
        });
        level = new Level(facts, points, graph, shared, true);
    }

    /** True if each of the point's zones has the moduli of its twin at the point before, and the next points as its corners. */
    private boolean hasZonesAsBefore(int i, Zones zones, ZoneKernel kernel) {
        int own = incidence.first[points[i]];
        int before = incidence.first[points[i - 1]];
        int count = incidence.first[points[i] + 1] - own;
        boolean same = count == incidence.first[points[i - 1] + 1] - before;
        int[] corners = zones.corners.array();
        for (int k = 0; same && k < count; k++) {
            int zone = incidence.zones[own + k];
            int twin = incidence.zones[before + k];
            same = kernel.shear(zone) == kernel.shear(twin)
                    && kernel.bulk(zone) == kernel.bulk(twin)
                    && !incidence.hasTies(zone)
                    && !incidence.hasTies(twin);
            for (int corner = 0; corner < 8; corner++) {
                same &= places[corners[8 * zone + corner]] == places[corners[8 * twin + corner]] + 1;
            }
        }
        return same;
    }

    /** True if each neighbour is as far on from the point before it as this one. */
    private boolean hasShapeAsBefore(int i) {
        Vector3 step = stepTo(i);
        double tolerance = SAME * SAME * step.dot(step);
        for (int offset : graph[i - 1]) {
            Vector3 difference = stepTo(i + offset).minus(step);
            if (difference.dot(difference) > tolerance) {
                return false;
            }
        }
        return true;
    }

    private Vector3 stepTo(int i) {
        return facts.position(points[i]).minus(facts.position(points[i - 1]));
    }

    /** Collects the neighbours, and returns the largest shear modulus. */
    private float visit(int g, ZoneKernel kernel, ZoneIncidence.Terms terms, OffsetSet neighbours) {
        double modulus = 0;
        for (int at = incidence.first[g]; at < incidence.first[g + 1]; at++) {
            incidence.load(incidence.zones[at], terms);
            modulus = Math.max(modulus, kernel.shear(incidence.zones[at]));
            for (int k = 0; k < terms.count; k++) {
                neighbours.add(places[terms.gridpoints[k]] - places[g]);
            }
        }
        return (float) modulus;
    }

    /** Fills the level; false if its distinct rows take more than the given bytes. */
    boolean assemble(Supplier<ZoneStiffness> source, long mostBytes) {
        ThreadPool pool = facts.pool();
        pool.over(graph.length, Multigrid.CHUNK, (index, from, to) -> {
            for (int i = from; i < to; i++) {
                repeats[i] = repeats[i] && level.isHeldAsBefore(i);
            }
        });
        ZoneStiffness[] stiffness = new ZoneStiffness[pool.size()];
        double[][][] sums = new double[pool.size()][ROWS][0];
        pool.run(Math.ceilDiv(graph.length, ROWS), (chunk, thread) -> {
            if (shared.bytes() <= mostBytes) {
                stiffness[thread] = stiffness[thread] == null ? source.get() : stiffness[thread];
                stiffness[thread].forget();
                assemble(chunk * ROWS, Math.min(graph.length, (chunk + 1) * ROWS), stiffness[thread], sums[thread]);
            }
        });
        pool.over(graph.length, Multigrid.CHUNK, (index, from, to) -> {
            for (int i = from; i < to; i++) {
                level.rows[i] = repeats[i] ? level.rows[i - 1] : level.rows[i];
            }
        });
        return shared.bytes() <= mostBytes;
    }

    private void assemble(int from, int to, ZoneStiffness stiffness, double[][] sums) {
        int[] due = IntStream.range(from, to).filter(g -> !repeats[places[g]]).toArray();
        BitSet zones = new BitSet();
        for (int g : due) {
            int length = 9 * level.earlier[places[g]].length + 9;
            sums[g - from] = sums[g - from].length < length ? new double[length] : sums[g - from];
            Arrays.fill(sums[g - from], 0, length, 0);
            for (int at = incidence.first[g]; at < incidence.first[g + 1]; at++) {
                zones.set(incidence.zones[at]);
            }
        }
        ZoneIncidence.Terms terms = new ZoneIncidence.Terms();
        for (int zone = zones.nextSetBit(0); zone >= 0; zone = zones.nextSetBit(zone + 1)) {
            incidence.load(zone, terms);
            double[] matrix = stiffness.of(zone);
            for (int a = 0; a < terms.count; a++) {
                int g = terms.gridpoints[a];
                if (g >= from && g < to && !repeats[places[g]]) {
                    addRow(terms, a, matrix, sums[g - from]);
                }
            }
        }
        for (int g : due) {
            level.set(places[g], sums[g - from], shared);
        }
    }

    private void addRow(ZoneIncidence.Terms terms, int a, double[] matrix, double[] sum) {
        int own = places[terms.gridpoints[a]];
        int[] earlier = level.earlier[own];
        for (int b = 0; b < terms.count; b++) {
            int offset = places[terms.gridpoints[b]] - own;
            int slot = offset == 0 ? earlier.length : Arrays.binarySearch(earlier, offset);
            if (slot >= 0) {
                double weight = terms.weights[a] * terms.weights[b];
                int block = 9 * (8 * terms.corners[a] + terms.corners[b]);
                BlockSums.add(weight, matrix, block, sum, 9 * slot);
            }
        }
    }
}
