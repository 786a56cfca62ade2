package org.adit.io.scene;

import java.util.Optional;
import java.util.stream.IntStream;
import org.adit.model.Model;
import org.adit.model.interfaces.InterfaceLayout;
import org.adit.model.quantity.Family;
import org.adit.model.quantity.Items;
import org.adit.solver.math.Vector3;

/** Draws the triangles of interfaces. The field is one of that family. */
record InterfaceCells(Model model, SceneFrame frame, Optional<ContourField> field) {
    Cells of(IntStream elements) {
        var cells = new CellBuilder(Family.INTERFACE, frame);
        boolean flat = field.flatMap(ContourField::states).isPresent();
        elements.forEach(element -> cells.add(
                Items.id(model, Family.INTERFACE, element),
                IntStream.range(0, 3)
                        .mapToObj(i -> vertex(element, i, flat ? 0 : i + 1))
                        .toList()));
        return cells.build();
    }

    private Vertex vertex(int element, int i, int point) {
        InterfaceLayout layout = model.interfaces().layout();
        int node = model.interfaces().tables().vertex(element, i);
        return new Vertex(
                layout.position(node),
                layout.host(node).vector(frame.moved().ofGridpoints()),
                Vector3.ZERO,
                field.map(shown -> shown.read(model, element, point)).orElse(Double.NaN));
    }
}
