package org.adit.solver.multigrid;

import org.adit.solver.math.Vector3;

/**
 * The zones' stiffness A = L + D + Lᵀ on a set of points, in single precision, with its block Gauss-Seidel sweeps. L holds the
 * neighbours that a forward sweep comes to earlier. Each sweep reads it once: a row gathers from those neighbours, then scatters to them.
 */
final class Level {
    /** The gridpoint at each point. */
    final int[] gridpoints;

    /** The right-hand side, which the backward sweep uses up; the solution; and the residual after the forward sweep.
     * On the finest level the residual overwrites the right-hand side, which can be had again. */
    final float[] load;

    final float[] motion;
    final float[] residual;

    /** For each point, its neighbours in L, as offsets from its own number. */
    final int[][] earlier;

    /** For each point, its blocks of L, then D, then the inverse of D on the free directions, each by rows. */
    final float[][] rows;

    private final GridFacts facts;
    private final Strips strips;
    private final boolean[] kept;

    /** Takes all the neighbours of each point, as rising offsets. The rows are then to be {@link #set}. */
    Level(GridFacts facts, int[] gridpoints, int[][] graph, SharedRows shared, boolean finest) {
        this.facts = facts;
        this.gridpoints = gridpoints;
        int count = gridpoints.length;
        load = new float[Smoother.WIDTH * count];
        motion = new float[Smoother.WIDTH * count];
        residual = finest ? load : new float[Smoother.WIDTH * count];
        strips = new Strips(graph, facts.pool());
        earlier = strips.earlier(graph, shared);
        rows = new float[count][];
        kept = new boolean[count];
        facts.pool().over(count, (index, from, to) -> {
            for (int i = from; i < to; i++) {
                kept[i] = facts.kept().get(gridpoints[i]);
            }
        });
    }

    int size() {
        return gridpoints.length;
    }

    /** True if the same blocks as those of the point before would give it the same row. */
    boolean isHeldAsBefore(int i) {
        boolean alike = earlier[i] == earlier[i - 1] && kept[i] == kept[i - 1] && isHeldAsNeighbour(i);
        for (int k = 0; alike && k < earlier[i].length; k++) {
            alike = isHeldAsNeighbour(i + earlier[i][k]);
        }
        return alike;
    }

    private boolean isHeldAsNeighbour(int i) {
        return facts.supports().holdsAlike(gridpoints[i], gridpoints[i - 1]);
    }

    /** Takes the blocks of L and then D, as they are without supports, and may change them. */
    void set(int i, double[] blocks, SharedRows shared) {
        int[] offsets = earlier[i];
        int g = gridpoints[i];
        int diagonal = 9 * offsets.length;
        double trace = blocks[diagonal] + blocks[diagonal + 4] + blocks[diagonal + 8];
        for (int k = 0; k < offsets.length; k++) {
            facts.project(g, gridpoints[i + offsets[k]], blocks, 9 * k);
        }
        facts.project(g, g, blocks, diagonal);
        float[] row = SharedRows.round(blocks, diagonal + 9, trace, Smoother.TAIL - 9);
        if (trace > 0 && !kept[i] && facts.supports().canMove(g)) {
            invert(g, row, diagonal);
        }
        rows[i] = shared.share(row);
    }

    /** The held directions get a stiffness for the while, so that the block has an inverse. */
    private void invert(int g, float[] row, int at) {
        double trace = row[at] + row[at + 4] + row[at + 8];
        Vector3[] d = new Vector3[3];
        for (int k = 0; k < 3; k++) {
            Vector3 held = Vector3.axis(k).minus(facts.supports().freePart(g, Vector3.axis(k)));
            d[k] = new Vector3(row[at + 3 * k], row[at + 3 * k + 1], row[at + 3 * k + 2]).plus(held.times(trace));
        }
        double determinant = d[0].dot(d[1].cross(d[2]));
        double[] inverse = new double[9];
        for (int k = 0; k < 3; k++) {
            d[(k + 1) % 3].cross(d[(k + 2) % 3]).times(1 / determinant).store(inverse, 3 * k);
        }
        facts.project(g, g, inverse, 0);
        for (int k = 0; k < 9; k++) {
            row[at + 9 + k] = (float) inverse[k] + 0f;
        }
    }

    /** Sweeps forward from no motion, and leaves the residual. */
    void presmooth(Smoother smoother) {
        strips.forwards((from, to, thread) -> {
            for (int i = from; i < to; i++) {
                int own = Smoother.WIDTH * i;
                smoother.gather(earlier[i], rows[i], own, load, motion, residual);
                smoother.solve(rows[i], own, residual, motion);
                if (!kept[i]) {
                    residual[own] = 0;
                    residual[own + 1] = 0;
                    residual[own + 2] = 0;
                }
                smoother.scatter(earlier[i], rows[i], own, motion, residual);
            }
        });
    }

    void postsmooth(Smoother smoother) {
        strips.backwards((from, to, thread) -> {
            for (int i = to - 1; i >= from; i--) {
                int own = Smoother.WIDTH * i;
                if (!kept[i]) {
                    smoother.gather(earlier[i], rows[i], own, load, motion, load);
                    smoother.solve(rows[i], own, load, motion);
                }
                smoother.scatter(earlier[i], rows[i], own, motion, load);
            }
        });
    }
}
