package org.adit.io.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.adit.model.Model;
import org.adit.model.quantity.Family;
import org.adit.model.quantity.Items;
import org.adit.model.structure.declared.Bar;
import org.adit.model.structure.declared.Element;
import org.adit.model.structure.declared.Node;
import org.adit.model.structure.declared.Sheet;
import org.adit.model.structure.parts.Geometry;
import org.adit.model.structure.parts.Parts;
import org.adit.solver.grid.Grid;
import org.adit.solver.grid.Gridpoints;
import org.adit.solver.math.Axes;
import org.adit.solver.math.Vector3;

/** The fixities and loads of gridpoints and nodes. */
final class Marks {
    private final Model model;
    private final SceneFrame frame;
    private final double magnification;
    private final List<Scene.Mark> marks = new ArrayList<>();

    Marks(Model model, SceneFrame frame, double magnification) {
        this.model = model;
        this.frame = frame;
        this.magnification = magnification;
    }

    /** The loads on the grid count only where it is drawn. */
    List<Scene.Mark> of(PlotItem item, boolean gridDrawn) {
        boolean loads = item.kind == ItemKind.LOADS;
        Parts parts = model.structure().parts();
        if (loads ? gridDrawn : item.kind == ItemKind.GRIDPOINT_FIX) {
            addGrid(item.range.bind(model, Family.GRIDPOINT).and(this::isInGround));
        }
        if (item.kind != ItemKind.GRIDPOINT_FIX) {
            IntStream.of(item.range.select(model, Family.NODE))
                    .mapToObj(parts.nodes::get)
                    .forEach(node -> addNode(parts, node, frame.moved().of(node)));
        }
        if (loads) {
            parts.elements.all().forEach(this::addElement);
        }
        return marks.stream()
                .filter(mark -> loads == (mark.kind() == Scene.Kind.FORCE || mark.kind() == Scene.Kind.MOMENT))
                .toList();
    }

    private boolean isInGround(int gridpoint) {
        return IntStream.of(model.ground().mesh().incidence().zonesAround(gridpoint))
                .anyMatch(zone -> !model.grid().zones().isNull(zone));
    }

    private void addGrid(IntPredicate shown) {
        model.ground().prepare();
        Gridpoints points = model.grid().gridpoints();
        for (int point : IntStream.range(0, points.count()).filter(shown).toArray()) {
            Vector3 at = points.position(point);
            Vector3 moved = frame.moved().ofGridpoint(point);
            addFixity(Scene.Kind.FIXED_VELOCITY, at, moved, Axes.GLOBAL, points.fixed.get(point));
            add(
                    Scene.Kind.FORCE,
                    at,
                    moved,
                    new Vector3(
                            points.applied.get(3 * point),
                            points.applied.get(3 * point + 1),
                            points.applied.get(3 * point + 2)));
        }
        for (Grid.Restraint held : model.grid().restraints().stream()
                .filter(each -> shown.test(each.gridpoint()))
                .toList()) {
            Vector3 moved = frame.moved().ofGridpoint(held.gridpoint());
            held.directions()
                    .forEach(direction ->
                            add(Scene.Kind.FIXED_VELOCITY, points.position(held.gridpoint()), moved, direction));
        }
    }

    private void addNode(Parts parts, Node node, Vector3 moved) {
        Vector3 at = parts.position(node);
        addFixity(Scene.Kind.FIXED_VELOCITY, at, moved, parts.axes(node), node.getFixity());
        addFixity(Scene.Kind.FIXED_ROTATION, at, moved, parts.axes(node), node.getFixity() >> 3);
        Axes axes = node.isLocalLoads() ? parts.axes(node) : Axes.GLOBAL;
        add(Scene.Kind.FORCE, at, moved, axes.toGlobal(Objects.requireNonNullElse(node.getForce(), Vector3.ZERO)));
        add(Scene.Kind.MOMENT, at, moved, axes.toGlobal(Objects.requireNonNullElse(node.getMoment(), Vector3.ZERO)));
    }

    /** A distributed load is shown as its resultant on each element. */
    private void addElement(Element element) {
        Parts parts = model.structure().parts();
        Vector3 extent = Geometry.extent(parts, element);
        Vector3 load =
                switch (element) {
                    case Sheet sheet -> extent.times(sheet.getPressure());
                    case Bar bar
                    when bar.getLoadY() != 0 || bar.getLoadZ() != 0 ->
                        Items.solved(model, bar.getId())
                                .axes()
                                .toGlobal(new Vector3(0, bar.getLoadY(), bar.getLoadZ()))
                                .times(extent.length());
                    default -> Vector3.ZERO;
                };
        Vector3 moved = element.getNodes().stream().map(frame.moved()::of).reduce(Vector3.ZERO, Vector3::plus);
        add(
                Scene.Kind.FORCE,
                Geometry.centroid(parts, element),
                moved.times(1.0 / element.getNodes().size()),
                load);
    }

    private void addFixity(Scene.Kind kind, Vector3 at, Vector3 moved, Axes axes, int bits) {
        for (int axis = 0; axis < 3; axis++) {
            if ((bits >> axis & 1) != 0) {
                add(kind, at, moved, axes.get(axis));
            }
        }
    }

    private void add(Scene.Kind kind, Vector3 at, Vector3 moved, Vector3 direction) {
        if (direction.length() > 0 && frame.shows(at)) {
            marks.add(new Scene.Mark(kind, at.minus(frame.centre()).plus(moved.times(magnification)), direction));
        }
    }
}
