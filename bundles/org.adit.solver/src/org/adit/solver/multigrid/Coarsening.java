package org.adit.solver.multigrid;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.adit.solver.math.Vector3;

/**
 * Chooses the points of the next level, and how the others follow them. A point leans on neighbours that are about as near as its
 * nearest, so flat zones are coarsened across their thickness first, and not on much softer ground. The coarse points are a maximal
 * independent set of that graph, and then as many more as it takes to surround the others.
 */
final class Coarsening {
    /** A neighbour up to this many times as far as the nearest can make a point fine; beyond √3, for the diagonal of a cube. */
    private static final double STRONG = 3.5;

    /** One up to this many times as far can have a weight. */
    private static final double USABLE = 5;

    /** A point stays coarse while a neighbour's nearest is this many times nearer than its own. */
    private static final double FINER = 3;

    /** A point does not follow one whose modulus is lower by more than this factor. */
    private static final double CONTRAST = 8;

    /** A point is surrounded if {@link LinearWeights#fit} misses it by no more. */
    private static final double MISS = 0.5;

    private static final int ROUNDS = 3;

    private enum Role {
        OPEN,
        COARSE,
        FINE,
        /** Fine, but not surrounded. */
        EXPOSED
    }

    private final GridFacts facts;
    private final int[] gridpoints;
    private final int[][] graph;
    /** The points by rising gridpoint. On a mapped mesh that order picks every other one, however the mesh is bent. */
    private final int[] asMeshed;

    private final Role[] roles;

    /** The square of the distance to the nearest neighbour. */
    private final float[] nearest;

    /** The points that each follows, as offsets, and their weights. */
    private final int[][] sources;

    private final float[][] weights;
    private final SharedRows shared = new SharedRows();

    Coarsening(GridFacts facts, int[] gridpoints, int[][] graph) {
        this.facts = facts;
        this.gridpoints = gridpoints;
        this.graph = graph;
        asMeshed = asMeshed(gridpoints, facts.modulus().length);
        roles = new Role[graph.length];
        nearest = new float[graph.length];
        sources = new int[graph.length][];
        weights = new float[graph.length][];
    }

    private static int[] asMeshed(int[] gridpoints, int all) {
        int[] places = new int[all];
        for (int i = 0; i < gridpoints.length; i++) {
            places[gridpoints[i]] = i + 1;
        }
        int count = 0;
        for (int place : places) {
            if (place > 0) {
                places[count++] = place - 1;
            }
        }
        return Arrays.copyOf(places, count);
    }

    /** @param hurried no point waits for its finer neighbours */
    Interpolation interpolation(boolean hurried) {
        facts.pool().over(graph.length, Multigrid.CHUNK, (index, from, to) -> {
            for (int i = from; i < to; i++) {
                measure(i);
            }
        });
        boolean[] stays = new boolean[graph.length];
        facts.pool().over(graph.length, Multigrid.CHUNK, (index, from, to) -> {
            for (int i = from; i < to; i++) {
                stays[i] = facts.kept().get(gridpoints[i]) || !hurried && isAmongFiner(i);
            }
        });
        promoteAll(i -> stays[i]);
        for (int round = 0; round < ROUNDS; round++) {
            promoteAll(i -> roles[i] == Role.OPEN);
            facts.pool().over(graph.length, Multigrid.CHUNK, (index, from, to) -> fit(from, to));
            Arrays.setAll(roles, i -> roles[i] == Role.EXPOSED ? Role.OPEN : roles[i]);
        }
        int[] coarse = IntStream.range(0, graph.length)
                .filter(i -> roles[i] == Role.COARSE)
                .toArray();
        return new Interpolation(coarse, sources, weights, graph, facts.pool());
    }

    private void measure(int i) {
        double least = Double.POSITIVE_INFINITY;
        for (int offset : graph[i]) {
            double square = reach(i, i + offset);
            least = square < least ? square : least;
        }
        nearest[i] = (float) least;
        roles[i] = graph[i].length == 0 ? Role.FINE : Role.OPEN;
        sources[i] = graph[i].length == 0 ? graph[i] : null;
    }

    /**
     * The smallest spacings go first. On the axis of a cylinder, thin wedges tie a point to the ring around it: the two move as one, which no
     * sweep can bring about, so the point must stay until its ring has shrunk to a few.
     */
    private boolean isAmongFiner(int i) {
        for (int offset : graph[i]) {
            if (FINER * FINER * nearest[i + offset] < nearest[i]) {
                return true;
            }
        }
        return false;
    }

    /** The square of the distance from i to j; infinite if i may not follow j. */
    private double reach(int i, int j) {
        int g = gridpoints[i];
        int other = gridpoints[j];
        Vector3 arm = facts.position(other).minus(facts.position(g));
        double square = arm.dot(arm);
        return square > 0 && CONTRAST * facts.modulus()[other] >= facts.modulus()[g]
                ? square
                : Double.POSITIVE_INFINITY;
    }

    private void promoteAll(IntPredicate due) {
        for (int i : asMeshed) {
            if (due.test(i)) {
                promote(i);
            }
        }
    }

    private void promote(int i) {
        roles[i] = Role.COARSE;
        for (int offset : graph[i]) {
            int j = i + offset;
            if (roles[j] == Role.OPEN && reach(j, i) < STRONG * STRONG * nearest[j]) {
                roles[j] = Role.FINE;
                sources[j] = null;
            }
        }
    }

    /** Finds the weights of the points that have just become fine. */
    private void fit(int from, int to) {
        LinearWeights fit = new LinearWeights();
        for (int i = from; i < to; i++) {
            if (sources[i] == null && roles[i] == Role.FINE) {
                fit(i, fit);
            }
        }
    }

    private void fit(int i, LinearWeights fit) {
        int g = gridpoints[i];
        fit.clear();
        for (int offset : graph[i]) {
            double square = roles[i + offset] == Role.COARSE ? reach(i, i + offset) : Double.POSITIVE_INFINITY;
            if (square < USABLE * USABLE * nearest[i]) {
                // On a roller, the free components have no gradient along the fixed direction.
                Vector3 arm = facts.position(gridpoints[i + offset]).minus(facts.position(g));
                fit.add(offset, facts.supports().canMove(g) ? facts.supports().freePart(g, arm) : arm, square);
            }
        }
        roles[i] = fit.fit() <= MISS ? Role.FINE : Role.EXPOSED;
        sources[i] = shared.share(Arrays.copyOf(fit.points, fit.count));
        weights[i] = shared.share(SharedRows.round(fit.weights, fit.count, 1, 0));
    }
}
