package org.adit.solver.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.solver.assembly.Assembly;
import org.adit.solver.element.FiniteElement;
import org.adit.solver.field.Stencil;
import org.adit.solver.link.StructuralLink;
import org.adit.solver.math.Bisection;
import org.adit.solver.math.DisjointSets;
import org.adit.solver.math.Vector3;
import org.adit.solver.structure.StructuralNode;
import org.adit.solver.structure.StructureSystem;

/**
 * Compact clusters of gridpoints or of nodes, each of which the coarse level moves as a rigid body. The structure is far stiffer
 * than the ground, so its clusters are small, and the gridpoints that its springs hold are clustered to match.
 */
final class Aggregates {
    /** The members are the offsets of translations in a field. */
    record Aggregate(boolean onGrid, int[] members, Vector3 centre) {}

    /** A gridpoint with a smaller weight in a spring stays with the ground. */
    private static final double LEAST_WEIGHT = 0.05;

    final List<Aggregate> all = new ArrayList<>();

    private final Assembly assembly;
    private final int[] ofGridpoint;
    private final int[] ofNode;
    private final int[] segments;
    private final double[] gridPositions;
    private final double[] nodePositions;

    Aggregates(Assembly assembly) {
        this.assembly = assembly;
        gridPositions = assembly.grid().gridpoints().position.array();
        nodePositions = assembly.structure().state().position.array();
        ofGridpoint = new int[assembly.grid().gridpoints().count()];
        ofNode = new int[assembly.structure().state().count()];
        Arrays.fill(ofGridpoint, -1);
        segments = segments(assembly.structure());
        int zones = assembly.grid().zones().count();
        int[] nodes = assembly.structure().nodes().stream()
                .mapToInt(StructuralNode::id)
                .toArray();
        int nodeClusters = zones == 0 ? 4096 : Math.max(512, zones / 64);
        divide(false, new Bisection(nodes), 0, nodes.length, Math.min(nodes.length, nodeClusters));
        shadowNodes();
        int[] rest = IntStream.range(0, ofGridpoint.length)
                .filter(g -> ofGridpoint[g] < 0 && assembly.supports().canMove(g))
                .toArray();
        divide(true, new Bisection(rest), 0, rest.length, Math.min(rest.length, groundClusters(rest.length, zones)));
    }

    /** As many as keep the coarse solve about as cheap as a pass over the zones; a slice one zone thick affords more. */
    private static int groundClusters(int gridpoints, int zones) {
        boolean slice = gridpoints > 1.8 * zones;
        return (int) Math.max(1, slice ? Math.min(gridpoints / 8.0, 4096) : 1.5 * Math.sqrt(gridpoints));
    }

    /**
     * By node, a number for each piece of a lining that joints part, and 0 for all else. A cluster that spanned a joint could neither slip
     * nor turn there, and the diagonal, which has the joint's stiffest spring, would be left to do that.
     */
    private static int[] segments(StructureSystem structure) {
        int count = structure.state().count();
        DisjointSets pieces = new DisjointSets(count);
        for (FiniteElement element : structure.elements()) {
            for (int i = 1; i < element.nodeCount(); i++) {
                pieces.join(element.node(i), element.node(0));
            }
        }
        BitSet jointed = new BitSet();
        structure.links().stream()
                .filter(StructuralLink::isJoint)
                .forEach(link -> jointed.set(pieces.find(link.source())));
        return IntStream.range(0, count)
                .map(pieces::find)
                .map(piece -> jointed.get(piece) ? piece + 1 : 0)
                .toArray();
    }

    private void divide(boolean onGrid, Bisection order, int from, int to, int clusters) {
        if (clusters == 1) {
            IntStream.range(from, to)
                    .map(order::item)
                    .sorted()
                    .boxed()
                    .collect(Collectors.groupingBy(
                            item -> onGrid ? 0 : segments[item], TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(items ->
                            add(onGrid, items.stream().mapToInt(item -> item).toArray()));
        } else if (clusters > 1) {
            int middle = from + (int) ((long) (to - from) * (clusters / 2) / clusters);
            order.split(positions(onGrid), from, middle, to);
            divide(onGrid, order, from, middle, clusters / 2);
            divide(onGrid, order, middle, to, clusters - clusters / 2);
        }
    }

    private void shadowNodes() {
        List<List<Integer>> shadows =
                Stream.<List<Integer>>generate(ArrayList::new).limit(all.size()).toList();
        for (StructuralLink link : assembly.structure().links()) {
            for (int freedom = 0; freedom < 3; freedom++) {
                Stencil target = link.target(freedom);
                for (int term = 0; link.stiffness(freedom) > 0 && target.onGrid() && term < target.size(); term++) {
                    int g = target.offset(term) / 3;
                    if (ofGridpoint[g] < 0
                            && assembly.supports().canMove(g)
                            && target.coefficient(term).length() > LEAST_WEIGHT) {
                        ofGridpoint[g] = 0;
                        shadows.get(ofNode[link.source()]).add(g);
                    }
                }
            }
        }
        shadows.stream()
                .filter(shadow -> !shadow.isEmpty())
                .forEach(shadow -> add(true, shadow.stream().mapToInt(g -> g).toArray()));
    }

    private void add(boolean onGrid, int[] items) {
        Vector3 sum = Vector3.ZERO;
        int[] members = new int[items.length];
        for (int i = 0; i < items.length; i++) {
            (onGrid ? ofGridpoint : ofNode)[items[i]] = all.size();
            members[i] = (onGrid ? 3 : 6) * items[i];
            sum = sum.plus(position(onGrid, members[i]));
        }
        all.add(new Aggregate(onGrid, members, sum.times(1.0 / items.length)));
    }

    private double[] positions(boolean onGrid) {
        return onGrid ? gridPositions : nodePositions;
    }

    Vector3 position(boolean onGrid, int offset) {
        return Vector3.of(positions(onGrid), onGrid ? offset : offset / 6 * 3);
    }

    /** The cluster of a triple; −1 for a gridpoint that cannot move. */
    int of(boolean onGrid, int offset) {
        return onGrid ? ofGridpoint[offset / 3] : ofNode[offset / 6];
    }

    /** Adds a term's work on the three translations and three rotations of its cluster. */
    void addModes(boolean onGrid, int offset, Vector3 coefficient, double[] modes, int at) {
        if (!onGrid && offset % 6 == 3) {
            coefficient.addTo(modes, at + 3);
        } else {
            coefficient.addTo(modes, at);
            position(onGrid, offset)
                    .minus(all.get(of(onGrid, offset)).centre())
                    .cross(coefficient)
                    .addTo(modes, at + 3);
        }
    }
}
