package org.adit.model.ground;

import org.adit.model.mesh.Mesh;
import org.adit.solver.fault.ModelException;
import org.adit.solver.grid.ZoneMeans;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Tensor;
import org.adit.solver.math.Vector3;
import org.adit.solver.parallel.ThreadPool;

/**
 * Stresses at rest: σv = overburden − ∫ρg dh over the ground above, and σh = K (σv + p) − p with the zone's pore pressure p.
 *
 * @param ratioX K along {@code directionX}, made level
 * @param ratioY K across it
 * @param overburden a stress, negative in compression
 * @param total K applies to the total stress, as if p were zero
 */
public record Geostatic(double ratioX, double ratioY, Vector3 directionX, double overburden, boolean total) {
    /** Sets the stresses of some live zones. Without gravity, z is up and only the overburden acts. */
    public void apply(Mesh mesh, Vector3 gravity, int[] selected, ThreadPool pool) {
        Vector3 up = gravity.length() == 0 ? Vector3.Z : gravity.times(-1).unit();
        if (ratioX != ratioY && directionX.across(up).length() < Axes.PARALLEL) {
            throw new ModelException("direction-x lies along gravity; give a level direction");
        }
        if (mesh.grid().isWet()) {
            // A pressure that has just been fixed is part of these stresses, and must not be added to them in the next
            // cycle.
            mesh.grid().pores().release();
        }
        Axes level = Axes.along(up, directionX);
        Axes axes = new Axes(level.y(), level.z(), up);
        Overburden above = new Overburden(mesh, up, pool);
        pool.over(selected.length, (index, from, to) -> {
            double[] components = new double[6];
            for (int i = from; i < to; i++) {
                int zone = selected[i];
                double vertical = overburden - gravity.length() * above.mass(zone);
                double p = total ? 0 : ZoneMeans.porePressure(mesh.grid(), zone);
                new Tensor(ratioX * (vertical + p) - p, ratioY * (vertical + p) - p, vertical, 0, 0, 0)
                        .toGlobal(axes)
                        .store(components, 0);
                for (int component = 0; component < 6; component++) {
                    mesh.grid().zones().setStress(zone, component, components[component] + 0.0);
                }
            }
        });
    }
}
