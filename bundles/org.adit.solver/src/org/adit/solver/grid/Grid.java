package org.adit.solver.grid;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.adit.solver.math.Vector3;

/** The zones and gridpoints of a model, with the constraints that the solver holds them to. */
public final class Grid {
    /** A gridpoint that moves as the weighted mean of others. Masters may be tied in turn, but not in a ring. */
    public record Tie(int gridpoint, int[] masters, double[] weights) {}

    /** A gridpoint that keeps its velocity along one or two orthonormal directions. It has no fixity bits of its own. */
    public record Restraint(int gridpoint, List<Vector3> directions) {}

    private final Gridpoints gridpoints = new Gridpoints();
    private final Zones zones = new Zones();
    private List<Tie> ties = List.of();
    private List<Restraint> restraints = List.of();
    private final long[] revisions = new long[Aspect.values().length];
    private long changes;
    private ZoneLocator locator;
    private Pores pores;
    private BooleanSupplier wet = () -> false;
    private long pressureMoves;

    public Gridpoints gridpoints() {
        return gridpoints;
    }

    public Zones zones() {
        return zones;
    }

    /** Made on first use, so that a dry model has no such columns. */
    public Pores pores() {
        if (pores == null) {
            pores = new Pores(this);
        }
        return pores;
    }

    public boolean hasPores() {
        return pores != null;
    }

    /** True if flow is configured, so that the zones' densities are dry and their water weighs besides. */
    public boolean isWet() {
        return wet.getAsBoolean();
    }

    public void setWet(BooleanSupplier configured) {
        wet = configured;
    }

    /** Notes that flow has changed pore pressures. That happens in each cycle, so it is no {@link Aspect} and nothing is rebuilt. */
    public void pressuresMoved() {
        pressureMoves++;
    }

    public long pressureMoves() {
        return pressureMoves;
    }

    public List<Tie> ties() {
        return ties;
    }

    public List<Restraint> restraints() {
        return restraints;
    }

    /** Replaces the ties and restraints. They hold indices, so their owner sets them again after the mesh changes. */
    public void constrain(List<Tie> newTies, List<Restraint> newRestraints) {
        ties = List.copyOf(newTies);
        restraints = List.copyOf(newRestraints);
        changed(Aspect.SUPPORTS);
    }

    /** Marks stale whatever is derived from that aspect. */
    public void changed(Aspect aspect) {
        revisions[aspect.ordinal()] = ++changes;
        if (aspect == Aspect.TOPOLOGY || aspect == Aspect.GEOMETRY) {
            locator = null;
        }
    }

    public void meshChanged() {
        changed(Aspect.TOPOLOGY);
    }

    /** Notes that zones were nulled or refilled. That moves nothing, so the spatial index stands. */
    public void zonesDugOrFilled() {
        ZoneLocator kept = locator;
        meshChanged();
        locator = kept;
    }

    /** Rises with any change. */
    public long revision() {
        return changes;
    }

    /** Rises with a change of any of these aspects. */
    public long revision(Aspect... aspects) {
        long latest = 0;
        for (Aspect aspect : aspects) {
            latest = Math.max(latest, revisions[aspect.ordinal()]);
        }
        return latest;
    }

    public long meshRevision() {
        return revisions[Aspect.TOPOLOGY.ordinal()];
    }

    /** The spatial index of the zones, built on first use after a change of the mesh. */
    public ZoneLocator locator() {
        if (locator == null) {
            locator = new ZoneLocator(this);
        }
        return locator;
    }

    /** The position of one of a zone's eight corners. */
    public Vector3 corner(int zone, int corner) {
        return gridpoints.position(zones.corner(zone, corner));
    }
}
