package org.adit.solver.equilibrium;

import org.adit.solver.assembly.Assembly;
import org.adit.solver.assembly.ForceContributor;
import org.adit.solver.field.Field;
import org.adit.solver.math.Vector3;
import org.adit.solver.structure.StructuralNode;

/** A diagonal D that bounds the stiffness, so that no eigenvalue of D⁻¹K is above 1. */
public final class Diagonal {
    private final Assembly assembly;
    private final double[] compliance;

    public Diagonal(Assembly assembly) {
        this.assembly = assembly;
        compliance = assembly.lumped(ForceContributor.Lumped.STIFFNESS);
        for (int g = 0; g < compliance.length; g++) {
            compliance[g] = assembly.supports().canMove(g) ? 1 / compliance[g] : 0;
        }
    }

    double ofGridpoint(int gridpoint) {
        return 1 / compliance[gridpoint];
    }

    /** 0 in a freedom that is held. */
    public double ofNode(int node, int freedom) {
        return assembly.structure().isFree(node, freedom)
                ? assembly.structure().masses().stiffness[6 * node + freedom]
                : 0;
    }

    /** The mean over the points that can translate. */
    double mean() {
        double sum = 0;
        int count = 0;
        for (double value : compliance) {
            sum += value > 0 ? 1 / value : 0;
            count += value > 0 ? 1 : 0;
        }
        for (StructuralNode node : assembly.structure().nodes()) {
            sum += Math.max(ofNode(node.id(), 0), Math.max(ofNode(node.id(), 1), ofNode(node.id(), 2)));
            count++;
        }
        return sum / Math.max(1, count);
    }

    /** z = weight·D⁻¹r. */
    void solve(double weight, Field r, Field z) {
        assembly.pool().over(compliance.length, (index, from, to) -> {
            for (int g = from; g < to; g++) {
                Vector3.of(r.grid(), 3 * g).times(weight * compliance[g]).store(z.grid(), 3 * g);
            }
        });
        for (StructuralNode node : assembly.structure().nodes()) {
            for (int first = 0; first < 6; first += 3) {
                Vector3 force = node.axes()
                        .toLocal(Vector3.of(r.nodes(), node.offset(first)))
                        .times(weight);
                Vector3 motion = new Vector3(
                        over(force.x(), node, first),
                        over(force.y(), node, first + 1),
                        over(force.z(), node, first + 2));
                node.axes().toGlobal(motion).store(z.nodes(), node.offset(first));
            }
        }
    }

    /** force += factor·D u. */
    void addProduct(double factor, Field u, Field force) {
        assembly.pool().over(compliance.length, (index, from, to) -> {
            double[] motion = u.grid();
            double[] sum = force.grid();
            for (int g = from; g < to; g++) {
                double stiffness = compliance[g] > 0 ? factor / compliance[g] : 0;
                sum[3 * g] += motion[3 * g] * stiffness;
                sum[3 * g + 1] += motion[3 * g + 1] * stiffness;
                sum[3 * g + 2] += motion[3 * g + 2] * stiffness;
            }
        });
        for (StructuralNode node : assembly.structure().nodes()) {
            for (int freedom = 0; freedom < 6; freedom++) {
                double along = node.axis(freedom).dot(u.nodes(), node.offset(freedom));
                node.axis(freedom)
                        .times(factor * ofNode(node.id(), freedom) * along)
                        .addTo(force.nodes(), node.offset(freedom));
            }
        }
    }

    private double over(double force, StructuralNode node, int freedom) {
        double stiffness = ofNode(node.id(), freedom);
        return stiffness > 0 ? force / stiffness : 0;
    }
}
