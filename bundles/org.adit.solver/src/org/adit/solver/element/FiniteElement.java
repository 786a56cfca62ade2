package org.adit.solver.element;

import java.util.Arrays;
import org.adit.solver.damping.Damping;
import org.adit.solver.field.Energy;
import org.adit.solver.field.Field;
import org.adit.solver.field.Totals;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;
import org.adit.solver.storage.Column;
import org.adit.solver.storage.Doubles;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A structural element with natural deformations d = B u, forces q += k Δd and nodal forces Bᵀq. The matrix k is made of
 * uncoupled blocks of six modes. In large strain B is taken halfway through the step, where a finite rigid turn gives d = 0.
 */
public abstract sealed class FiniteElement permits BeamElement, ShellElement {
    static final int BLOCK = 6;

    /** What every element is made from: its component id, its nodes' ids, the nodes' positions by id, and its state. */
    public record Place(int id, int[] nodes, Doubles positions, ElementState state, Damping damping) {}

    /** One thread's working arrays. */
    public static final class Scratch {
        private final double[] deformation = new double[ElementState.MODES];
        private final double[] force = new double[ElementState.MODES];
        private final double[] nodal = new double[18];
    }

    final Place place;
    final int[] nodes;
    final int at;
    final double[] axes = new double[9];
    final double[] stiffness;
    private final int modes;
    private final double[] formedAt;

    FiniteElement(Place place, int blocks) {
        this.place = place;
        nodes = place.nodes();
        at = ElementState.MODES * place.id();
        modes = BLOCK * blocks;
        stiffness = new double[BLOCK * modes];
        formedAt = shape();
        Column.allocate(place.state().force);
        if (place.damping().kind() == Damping.Kind.MAXWELL) {
            Column.allocate(place.state().memory);
        }
    }

    /** The nodes' positions and the element's own direction, from which its matrices are formed. */
    private double[] shape() {
        double[] shape = new double[3 * nodes.length + 3];
        for (int i = 0; i < nodes.length; i++) {
            position(i, null, 0).store(shape, 3 * i);
        }
        System.arraycopy(place.state().direction.array(), 3 * id(), shape, 3 * nodes.length, 3);
        return shape;
    }

    /** True if it joins the same nodes with the same damping. */
    public final boolean isAt(Place other) {
        return Arrays.equals(nodes, other.nodes()) && place.damping().equals(other.damping());
    }

    /** The element in the shape that its nodes have now: this one if they have not moved. */
    public final FiniteElement reshaped() {
        if (!Arrays.equals(formedAt, shape())) {
            return formAnew();
        }
        // Steps in large strain leave rounding in the axes, which a restored model would not have.
        locate(null, 0);
        return this;
    }

    abstract FiniteElement formAnew();

    public final int id() {
        return place.id();
    }

    public final int nodeCount() {
        return nodes.length;
    }

    public final int node(int index) {
        return nodes[index];
    }

    public final Axes axes() {
        return Axes.of(axes, 0);
    }

    /** Length, or a length typical of the area. */
    public abstract double size();

    public abstract double volume();

    public abstract double density();

    /** True if force is proportional to deformation whatever the load. */
    public abstract boolean isLinear();

    /** True if it was at a limit in the last step. */
    public boolean isYielding() {
        return false;
    }

    /** A bound on the sideways stiffness that the carried forces give in large strain. */
    public abstract double geometricStiffness();

    /** Takes the geometry that the nodes reach after moving for {@code time}. */
    abstract void locate(double[] velocity, double time);

    /** d = B u. */
    abstract void deform(double[] velocity, double[] d);

    /** Bᵀq: force and moment that each node exerts on the element, in global axes. */
    abstract void resist(double[] q, int from, double[] nodal);

    /** Takes the forces q through the deformation d·timestep. It may overwrite d. */
    void respond(double[] d, double timestep, double[] q) {
        addElastic(d, timestep, q);
    }

    /** Adds the nodal actions of loads along the element. */
    void addLoads(double[] nodal) {}

    /** Ends a step of large strain. */
    void settle() {}

    final Vector3 position(int index, double[] velocity, double time) {
        Vector3 position = Vector3.of(place.positions().array(), 3 * nodes[index]);
        return time == 0
                ? position
                : position.plus(Vector3.of(velocity, 6 * nodes[index]).times(time));
    }

    /** Updates the forces for one step and adds them to the nodes. */
    public final void step(
            Field velocity, double timestep, boolean largeStrain, Field force, Totals totals, Scratch scratch) {
        if (largeStrain) {
            locate(velocity.nodes(), 0.5 * timestep);
        }
        deform(velocity.nodes(), scratch.deformation);
        if (largeStrain) {
            locate(velocity.nodes(), timestep);
            settle();
        }
        double[] carried = place.state().force.array();
        double[] q = scratch.force;
        System.arraycopy(carried, at, q, 0, modes);
        respond(scratch.deformation, timestep, q);
        if (place.damping().isViscous()) {
            carryAndDamp(q, carried, timestep);
        } else {
            System.arraycopy(q, 0, carried, at, modes);
        }
        resist(q, 0, scratch.nodal);
        addLoads(scratch.nodal);
        release(scratch.nodal, force, totals);
    }

    /** Keeps the new forces, and then adds the viscous ones to them. */
    private void carryAndDamp(double[] q, double[] carried, double timestep) {
        double[] memory = place.damping().kind() == Damping.Kind.MAXWELL
                ? place.state().memory.array()
                : null;
        for (int i = 0; i < modes; i++) {
            double increment = q[i] - carried[at + i];
            carried[at + i] = q[i];
            q[i] += place.damping().viscous(increment, timestep, memory, Damping.MEMORY * (at + i));
        }
    }

    /** The work of the natural forces on a deformation. */
    final double workOn(double[] d) {
        return dot(place.state().force.array(), at, d);
    }

    /** dᵀk d. */
    final double stiffnessAlong(double[] d) {
        double[] q = new double[ElementState.MODES];
        addElastic(d, 1, q);
        return dot(q, 0, d);
    }

    private double dot(double[] q, int from, double[] d) {
        double sum = 0;
        for (int i = 0; i < modes; i++) {
            sum += q[from + i] * d[i];
        }
        return sum;
    }

    /** Takes back a deformation elastically after a step, and corrects the forces on the nodes. */
    final void unload(double[] d, Field force, Scratch scratch) {
        Arrays.fill(scratch.force, 0);
        addElastic(d, -1, scratch.force);
        for (int i = 0; i < modes; i++) {
            place.state().force.array()[at + i] += scratch.force[i];
        }
        resist(scratch.force, 0, scratch.nodal);
        release(scratch.nodal, force, null);
    }

    /** force −= K u, with nothing kept. */
    public final void trial(Field displacement, Field force, Scratch scratch) {
        deform(displacement.nodes(), scratch.deformation);
        Arrays.fill(scratch.force, 0);
        addElastic(scratch.deformation, 1, scratch.force);
        resist(scratch.force, 0, scratch.nodal);
        release(scratch.nodal, force, null);
    }

    final void addElastic(double[] d, double scale, double[] q) {
        double[] k = stiffness;
        for (int first = 0; first < modes; first += BLOCK) {
            // Read once, since the compiler cannot tell that q is another array.
            double d0 = d[first];
            double d1 = d[first + 1];
            double d2 = d[first + 2];
            double d3 = d[first + 3];
            double d4 = d[first + 4];
            double d5 = d[first + 5];
            for (int i = first; i < first + BLOCK; i++) {
                int row = BLOCK * i;
                q[i] += scale
                        * (k[row] * d0
                                + k[row + 1] * d1
                                + k[row + 2] * d2
                                + k[row + 3] * d3
                                + k[row + 4] * d4
                                + k[row + 5] * d5);
            }
        }
    }

    private void release(double[] nodal, Field force, Totals totals) {
        double[] sum = force.nodes();
        for (int i = 0; i < nodes.length; i++) {
            int node = 6 * nodes[i];
            int own = 6 * i;
            sum[node] -= nodal[own];
            sum[node + 1] -= nodal[own + 1];
            sum[node + 2] -= nodal[own + 2];
            sum[node + 3] -= nodal[own + 3];
            sum[node + 4] -= nodal[own + 4];
            sum[node + 5] -= nodal[own + 5];
        }
        for (int triple = 0; totals != null && triple < 2 * nodes.length; triple++) {
            totals.add(false, offset(triple), Vector3.of(nodal, 3 * triple));
        }
    }

    private int offset(int triple) {
        return 6 * nodes[triple / 2] + 3 * (triple % 2);
    }

    /** The force and moment that each node exerts on the element, in global axes: six values a node. */
    public final double[] nodalForces() {
        double[] nodal = new double[6 * nodes.length];
        resist(place.state().force.array(), at, nodal);
        addLoads(nodal);
        return nodal;
    }

    /** K = BᵀkB, with each node's freedoms in the axes given for it. */
    public final DMatrixRMaj stiffnessMatrix(Axes[] nodeAxes) {
        int freedoms = 6 * nodes.length;
        DMatrixRMaj b = new DMatrixRMaj(modes, freedoms);
        DMatrixRMaj k = new DMatrixRMaj(modes, modes);
        double[] unit = new double[modes];
        double[] nodal = new double[freedoms];
        for (int mode = 0; mode < modes; mode++) {
            Arrays.fill(unit, 0);
            unit[mode] = 1;
            resist(unit, 0, nodal);
            for (int triple = 0; triple < 2 * nodes.length; triple++) {
                nodeAxes[triple / 2].toLocal(Vector3.of(nodal, 3 * triple)).store(b.data, mode * freedoms + 3 * triple);
            }
            System.arraycopy(stiffness, BLOCK * mode, k.data, mode * modes + mode / BLOCK * BLOCK, BLOCK);
        }
        return CommonOps_DDRM.multTransA(b, CommonOps_DDRM.mult(k, b, null), null);
    }

    /** Gives the stiffness as a sum of squares, by completing the square in each block of k. */
    public final void addEnergy(Energy energy) {
        double[] k = stiffness.clone();
        double[] form = new double[modes];
        double[] nodal = new double[6 * nodes.length];
        for (int mode = 0; mode < modes; mode++) {
            int first = mode / BLOCK * BLOCK;
            double pivot = k[BLOCK * mode + mode - first];
            if (pivot <= 1e-14 * stiffness[BLOCK * mode + mode - first]) {
                continue;
            }
            Arrays.fill(form, 0);
            for (int j = mode; j < first + BLOCK; j++) {
                form[j] = k[BLOCK * mode + j - first] / pivot;
            }
            for (int i = mode + 1; i < first + BLOCK; i++) {
                for (int j = mode + 1; j < first + BLOCK; j++) {
                    k[BLOCK * i + j - first] -= pivot * form[i] * form[j];
                }
            }
            resist(form, 0, nodal);
            for (int triple = 0; triple < 2 * nodes.length; triple++) {
                energy.add(false, offset(triple), Vector3.of(nodal, 3 * triple));
            }
            energy.square(pivot);
        }
    }
}
