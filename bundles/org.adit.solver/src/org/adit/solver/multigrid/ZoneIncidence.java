package org.adit.solver.multigrid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.adit.solver.assembly.GridSupports;
import org.adit.solver.grid.Grid;
import org.adit.solver.grid.Zones;

/** Which gridpoints each zone acts on, and which zones act on each gridpoint. A tied corner acts on its masters. */
final class ZoneIncidence {
    /** The gridpoints of one zone, each with its corner and its weight in that corner's motion. */
    static final class Terms {
        int count;
        int[] gridpoints = new int[8];
        int[] corners = new int[8];
        double[] weights = new double[8];

        private void add(int gridpoint, int corner, double weight) {
            if (count == gridpoints.length) {
                gridpoints = Arrays.copyOf(gridpoints, 2 * count);
                corners = Arrays.copyOf(corners, 2 * count);
                weights = Arrays.copyOf(weights, 2 * count);
            }
            gridpoints[count] = gridpoint;
            corners[count] = corner;
            weights[count++] = weight;
        }
    }

    /** The zones of gridpoint g are from {@code first[g]} up to {@code first[g + 1]}, rising; one may come several times. */
    final int[] first;

    final int[] zones;

    private final Zones all;
    private final GridSupports supports;
    private final Map<Integer, Grid.Tie> ties = new HashMap<>();

    ZoneIncidence(Grid grid, GridSupports supports) {
        this.supports = supports;
        all = grid.zones();
        grid.ties().forEach(tie -> ties.put(tie.gridpoint(), tie));
        first = new int[grid.gridpoints().count() + 2];
        visit((g, zone) -> first[g + 2]++);
        for (int g = 1; g < first.length; g++) {
            first[g] += first[g - 1];
        }
        zones = new int[first[first.length - 1]];
        visit((g, zone) -> zones[first[g + 1]++] = zone);
    }

    private void visit(IntBinaryOperator pair) {
        Terms terms = new Terms();
        int[] corners = all.corners.array();
        for (int zone = 0; zone < all.count(); zone++) {
            if (hasTies(zone)) {
                load(zone, terms);
                for (int k = 0; k < terms.count; k++) {
                    pair.applyAsInt(terms.gridpoints[k], zone);
                }
            } else if (!all.isNull(zone)) {
                for (int k = 8 * zone; k < 8 * zone + 8; k++) {
                    pair.applyAsInt(corners[k], zone);
                }
            }
        }
    }

    /** A null zone has no terms. */
    void load(int zone, Terms terms) {
        terms.count = 0;
        for (int corner = 0; corner < 8 && !all.isNull(zone); corner++) {
            add(all.corner(zone, corner), corner, 1, terms);
        }
    }

    boolean hasTies(int zone) {
        boolean any = false;
        for (int corner = 0; corner < 8 && !ties.isEmpty(); corner++) {
            any |= supports.isTied(all.corner(zone, corner));
        }
        return any;
    }

    private void add(int gridpoint, int corner, double weight, Terms terms) {
        if (supports.isTied(gridpoint)) {
            Grid.Tie tie = ties.get(gridpoint);
            for (int i = 0; i < tie.masters().length; i++) {
                add(tie.masters()[i], corner, weight * tie.weights()[i], terms);
            }
        } else {
            terms.add(gridpoint, corner, weight);
        }
    }
}
