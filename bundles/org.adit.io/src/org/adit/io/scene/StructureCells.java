package org.adit.io.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.adit.model.Model;
import org.adit.model.quantity.Family;
import org.adit.model.quantity.Items;
import org.adit.model.quantity.Probe;
import org.adit.model.quantity.Quantities;
import org.adit.model.structure.declared.Component;
import org.adit.model.structure.declared.Element;
import org.adit.model.structure.declared.Link;
import org.adit.model.structure.declared.Node;
import org.adit.solver.math.Vector3;

/** Draws elements as segments and triangles, and nodes and links as points. */
final class StructureCells {
    private final Model model;
    private final SceneFrame frame;
    private final Family family;
    private final Optional<ContourField> field;
    private final boolean flat;

    /** The field is one of this family, or of nodes. */
    StructureCells(Model model, SceneFrame frame, Family family, Optional<ContourField> field) {
        this.model = model;
        this.frame = frame;
        this.family = family;
        this.field = field;
        flat = field.flatMap(ContourField::states).isPresent();
    }

    /** Without a field, an item has the code of its label. */
    Cells of(int[] ids, IntToDoubleFunction code) {
        var cells = new CellBuilder(family, frame);
        Optional<Vector3> ordinate = field.filter(shown -> family.points() == 2 && shown.layer() == family && !flat)
                .map(shown -> ordinate(shown, ids));
        for (int id : ids) {
            List<Node> nodes =
                    switch (Items.component(model, family, id).orElseThrow()) {
                        case Element element -> element.getNodes();
                        case Link link -> List.of(link.getSource());
                        case Component node -> List.of((Node) node);
                    };
            Vector3 direction = ordinate.map(
                            local -> Items.solved(model, id).axes().toGlobal(local))
                    .orElse(Vector3.ZERO);
            cells.add(
                    id,
                    IntStream.range(0, nodes.size())
                            .mapToObj(i -> new Vertex(
                                    model.structure().parts().position(nodes.get(i)),
                                    frame.moved().of(nodes.get(i)),
                                    direction,
                                    field.isEmpty() ? code.applyAsDouble(id) : value(id, i + 1, nodes.get(i))))
                            .toList());
        }
        return cells.build();
    }

    private double value(int id, int point, Node node) {
        ContourField shown = field.orElseThrow();
        return shown.layer() == family
                ? shown.read(model, id, flat || family.points() == 1 ? 0 : point)
                : shown.read(model, node.getId(), 0);
    }

    /** A moment is drawn on the side that it stretches, a shear along itself, and all else in the main plane of bending. */
    private Vector3 ordinate(ContourField shown, int[] ids) {
        boolean moment = shown.quantity().name().startsWith("moment");
        return switch (shown.componentName()) {
            case "y" -> moment ? Vector3.Z : Vector3.Y;
            case "z" -> moment ? Vector3.Y.times(-1) : Vector3.Z;
            default -> bending(ids, 2) > bending(ids, 1) ? Vector3.Y : Vector3.Z;
        };
    }

    private double bending(int[] ids, int axis) {
        return Quantities.find(family, "moment")
                .map(moment -> IntStream.of(ids)
                        .mapToDouble(id -> Math.abs(moment.read(model, id, Probe.DEFAULT, axis)))
                        .sum())
                .orElse(0.0);
    }
}
