package org.adit.solver.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.adit.solver.fault.ModelException;
import org.adit.solver.field.Form;
import org.adit.solver.grid.Grid;
import org.adit.solver.math.Vector3;

/** The constraints on gridpoints: fixities, skew restraints, ties, and the rest of those that belong to no live zone. */
public final class GridSupports {
    private static final int ALL_FIXED = 7;
    private static final int SKEW = 8;
    private static final int TIED = 16;
    private static final int IDLE = 32;

    private final byte[] held;
    private final int[] heldOffsets;
    private final Map<Integer, Grid.Tie> tieOf = new HashMap<>();
    private final Map<Integer, Grid.Restraint> restraintOf = new HashMap<>();

    /** Masters before the gridpoints tied to them. */
    private final List<Grid.Tie> ties = new ArrayList<>();

    private final List<Grid.Restraint> restraints;

    /** A gridpoint without stiffness is idle, and ties that lean on one are void. */
    GridSupports(Grid grid, double[] stiffness) {
        held = new byte[stiffness.length];
        for (int g = 0; g < held.length; g++) {
            held[g] = (byte) (stiffness[g] > 0 ? grid.gridpoints().fixed.get(g) : ALL_FIXED | IDLE);
        }
        for (Grid.Tie tie : grid.ties()) {
            if (!isIdle(tie.gridpoint()) && IntStream.of(tie.masters()).noneMatch(this::isIdle)) {
                tieOf.put(tie.gridpoint(), tie);
                held[tie.gridpoint()] = ALL_FIXED | TIED;
            }
        }
        BitSet placed = new BitSet();
        grid.ties().forEach(tie -> place(grid, tie.gridpoint(), placed, new BitSet()));
        restraints = grid.restraints().stream()
                .filter(restraint -> held[restraint.gridpoint()] < TIED)
                .toList();
        for (Grid.Restraint restraint : restraints) {
            restraintOf.put(restraint.gridpoint(), restraint);
            held[restraint.gridpoint()] = SKEW;
        }
        heldOffsets = IntStream.range(0, 3 * held.length)
                .filter(i -> (held[i / 3] >> i % 3 & 1) != 0)
                .toArray();
    }

    private void place(Grid grid, int gridpoint, BitSet placed, BitSet path) {
        Grid.Tie tie = tieOf.get(gridpoint);
        if (tie == null || placed.get(gridpoint)) {
            return;
        }
        if (path.get(gridpoint)) {
            throw new ModelException("gridpoint " + grid.gridpoints().id(gridpoint) + " at "
                    + grid.gridpoints().position(gridpoint)
                    + " is attached to itself through others; attach the faces there from one side only");
        }
        path.set(gridpoint);
        for (int master : tie.masters()) {
            place(grid, master, placed, path);
        }
        placed.set(gridpoint);
        ties.add(tie);
    }

    public boolean isIdle(int gridpoint) {
        return (held[gridpoint] & IDLE) != 0;
    }

    public boolean isTied(int gridpoint) {
        return (held[gridpoint] & TIED) != 0;
    }

    /** No constraint at all. */
    public boolean isFree(int gridpoint) {
        return held[gridpoint] == 0;
    }

    /** Free along a global axis, and not under a skew restraint. */
    public boolean isFree(int gridpoint, int axis) {
        return (held[gridpoint] & (SKEW | 1 << axis)) == 0;
    }

    public boolean canMove(int gridpoint) {
        return (held[gridpoint] & ALL_FIXED) != ALL_FIXED;
    }

    /** True if two gridpoints are surely held in the same directions. */
    public boolean holdsAlike(int gridpoint, int other) {
        return held[gridpoint] == held[other] && held[gridpoint] != SKEW;
    }

    public List<Grid.Restraint> restraints() {
        return restraints;
    }

    public Vector3 freePart(int gridpoint, Vector3 vector) {
        int bits = held[gridpoint];
        if (bits == SKEW) {
            return freePart(restraintOf.get(gridpoint), vector);
        }
        return new Vector3(
                (bits & 1) == 0 ? vector.x() : 0, (bits & 2) == 0 ? vector.y() : 0, (bits & 4) == 0 ? vector.z() : 0);
    }

    public static Vector3 freePart(Grid.Restraint restraint, Vector3 vector) {
        Vector3 free = vector.across(restraint.directions().getFirst());
        return restraint.directions().size() == 1
                ? free
                : free.across(restraint.directions().get(1));
    }

    void project(double[] values) {
        for (int offset : heldOffsets) {
            values[offset] = 0;
        }
        for (Grid.Restraint restraint : restraints) {
            int offset = 3 * restraint.gridpoint();
            freePart(restraint, Vector3.of(values, offset)).store(values, offset);
        }
    }

    void constrain(double[] velocity) {
        for (Grid.Tie tie : ties) {
            Vector3.ZERO.store(velocity, 3 * tie.gridpoint());
            for (int i = 0; i < tie.masters().length; i++) {
                Vector3.of(velocity, 3 * tie.masters()[i])
                        .times(tie.weights()[i])
                        .addTo(velocity, 3 * tie.gridpoint());
            }
        }
    }

    /** Hands the forces of tied gridpoints to their masters. */
    void condense(double[] force) {
        for (Grid.Tie tie : ties.reversed()) {
            for (int i = 0; i < tie.masters().length; i++) {
                Vector3.of(force, 3 * tie.gridpoint()).times(tie.weights()[i]).addTo(force, 3 * tie.masters()[i]);
            }
            Vector3.ZERO.store(force, 3 * tie.gridpoint());
        }
    }

    /** Adds a lumped amount of each tied gridpoint, such as its mass, to its masters. */
    void lump(double[] amounts) {
        for (Grid.Tie tie : ties.reversed()) {
            for (int i = 0; i < tie.masters().length; i++) {
                amounts[tie.masters()[i]] += Math.abs(tie.weights()[i]) * amounts[tie.gridpoint()];
            }
        }
    }

    /** Passes on a term of a tied gridpoint as terms of its masters. */
    void substitute(int gridpoint, Vector3 coefficient, Form form) {
        Grid.Tie tie = tieOf.get(gridpoint);
        for (int i = 0; i < tie.masters().length; i++) {
            form.add(true, 3 * tie.masters()[i], coefficient.times(tie.weights()[i]));
        }
    }
}
