package org.adit.io.scene;

import java.util.Optional;
import org.adit.model.Model;
import org.adit.model.quantity.Family;
import org.adit.model.quantity.Probe;
import org.adit.model.quantity.Quantities;
import org.adit.model.quantity.Quantity;
import org.adit.model.structure.declared.Node;
import org.adit.solver.math.Vector3;

/** The displacements that deform a picture: a model's own, or their change since a base. Items are paired by id. */
final class Displacements {
    private static final Quantity OF_NODE = Quantities.get(Family.NODE, "displacement");

    private final Model model;
    private final Quantity ofNode;
    private final double[] ofGridpoints;

    Displacements(Model model, Optional<StageChange> change) {
        this.model = model;
        ofNode = change.map(since -> since.of(OF_NODE)).orElse(OF_NODE);
        ofGridpoints = change.map(this::changed)
                .orElse(model.grid().gridpoints().displacement.array());
    }

    Vector3 of(Node node) {
        return Vector3.of(ofNode.read(model, node.getId(), Probe.DEFAULT), 0);
    }

    Vector3 ofGridpoint(int gridpoint) {
        return Vector3.of(ofGridpoints, 3 * gridpoint);
    }

    /** Three numbers for each gridpoint. */
    double[] ofGridpoints() {
        return ofGridpoints;
    }

    private double[] changed(StageChange change) {
        Quantity quantity = change.of(Quantities.get(Family.GRIDPOINT, "displacement"));
        double[] all = new double[3 * model.grid().gridpoints().count()];
        for (int gridpoint = 0; 3 * gridpoint < all.length; gridpoint++) {
            System.arraycopy(quantity.read(model, gridpoint, Probe.DEFAULT), 0, all, 3 * gridpoint, 3);
        }
        return all;
    }
}
