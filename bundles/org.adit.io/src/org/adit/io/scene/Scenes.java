package org.adit.io.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.io.scale.RoundNumbers;
import org.adit.io.scale.UnitSystem;
import org.adit.model.Model;
import org.adit.model.quantity.Family;
import org.adit.solver.math.Digits;
import org.adit.solver.math.Vector3;

/** Takes the scene that a plot asks for. */
public final class Scenes {
    /** Unless told otherwise, the largest displacement is drawn about this share of the model's diagonal long. */
    private static final double DEFORMATION_SHARE = 0.03;

    private static final double VEIL_OPACITY = 0.35;

    private final Model model;
    private final SceneFrame box;
    private final UnitSystem units;
    private final List<PlotItem> items;
    private final List<SceneLayer> layers = new ArrayList<>();
    private final List<GlyphField> glyphs = new ArrayList<>();
    private final List<Scene.Mark> marks = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Scenes(Model model, Plot plot, Optional<StageChange> change) {
        this.model = model;
        box = SceneFrame.of(model, change);
        units = UnitSystem.of(model);
        items = change.map(since -> since.of(plot)).orElseGet(plot::copy).active();
        change.ifPresent(since -> notes.add("minus " + since.label()));
    }

    public static Scene take(Model model, Plot plot) {
        return take(model, plot, List.of());
    }

    public static Scene take(Model model, Plot plot, List<Highlight> highlights) {
        return take(model, plot, highlights, Optional.empty());
    }

    /** With a change, the measures and the deformed shape are those since its base. */
    public static Scene take(Model model, Plot plot, List<Highlight> highlights, Optional<StageChange> change) {
        return new Scenes(model, plot, change).take(highlights);
    }

    /** The middle of the box around a model. */
    public static Vector3 centre(Model model) {
        return SceneFrame.of(model).centre();
    }

    private Scene take(List<Highlight> highlights) {
        layers.addAll(new Bodies(model, box, units)
                .of(items.stream()
                        .filter(item -> ItemKind.BODIES.contains(item.kind))
                        .toList()));
        double magnification = items.stream().anyMatch(item -> Double.isNaN(item.magnification)) ? telling() : 1;
        for (PlotItem item : items) {
            if (!ItemKind.BODIES.contains(item.kind)) {
                followBody(item);
                add(item, Double.isNaN(item.magnification) ? magnification : item.magnification);
            }
        }
        layers.removeIf(layer -> layer.cells().count() == 0);
        items.stream()
                .filter(item -> item.cut.keep() != Cut.Keep.ALL)
                .map(item -> box.describe(item.cut))
                .distinct()
                .forEach(plane -> notes.add("cut " + plane));
        return new Scene(
                model.clock().step,
                box.centre(),
                box.size(),
                units,
                List.copyOf(layers),
                List.copyOf(glyphs),
                List.copyOf(marks),
                highlights.stream().flatMap(this::mark).toList(),
                List.copyOf(notes),
                magnification);
    }

    /** What is drawn on a body is cut, limited and deformed with it, unless it has its own settings. */
    private void followBody(PlotItem item) {
        boolean onGrid = item.kind.family() == Family.ZONE || item.kind.family() == Family.GRIDPOINT;
        items.stream()
                .filter(body -> ItemKind.BODIES.contains(body.kind)
                        && item.kind != ItemKind.GEOMETRY
                        && (item.kind == ItemKind.LOADS || onGrid == (body.kind == ItemKind.ZONE)))
                .findFirst()
                .ifPresent(body -> {
                    item.cut = item.cut.keep() == Cut.Keep.ALL ? body.cut : item.cut;
                    item.magnification = item.magnification == 0 ? body.magnification : item.magnification;
                    item.range =
                            item.range.text().isEmpty() && item.kind.family() == Family.ZONE ? body.range : item.range;
                });
    }

    private void add(PlotItem item, double magnification) {
        SceneFrame frame = box.cut(item.cut);
        switch (item.kind) {
            case ZONE_VECTOR, ZONE_TENSOR, STRUCTURE_VECTOR -> {
                if (item.field.stream().allMatch(field -> field.existsIn(model))) {
                    glyphs.add(GlyphField.of(model, item, frame, units));
                } else {
                    notes.add("no flow is configured");
                }
            }
            case ZONE_WATER -> {
                var table = new WaterTable(model, frame, Bodies.shownZones(model, item));
                addPlain(item, "water table", table.lines(), Colours.WATER);
                PlotItem veil = item.copy();
                veil.opacity = VEIL_OPACITY;
                veil.edges = false;
                addPlain(veil, "", table.surface(), Colours.WATER);
            }
            case GRIDPOINT_FIX, STRUCT_NODE_FIX, LOADS ->
                marks.addAll(new Marks(model, frame, magnification)
                        .of(item, items.stream().anyMatch(other -> other.kind == ItemKind.ZONE)));
            case GEOMETRY -> {
                item.opacity = item.opacity == 1 ? VEIL_OPACITY : item.opacity;
                model.geometry().all().stream()
                        .filter(set -> item.sets.isEmpty() || item.sets.stream().anyMatch(set.name()::equalsIgnoreCase))
                        .forEach(set -> addPlain(item, set.name(), GeometryCells.of(set, frame), Colours.of(set)));
            }
            case ZONE_PROFILE -> addPlain(item, "profile, from the dot", line(item), Colours.SELECTED);
            case FOS ->
                notes.add(
                        model.clock().safetyFactor > 0
                                ? "factor of safety " + Digits.of(model.clock().safetyFactor, 3)
                                : "no factor of safety yet");
            default -> {
                // Every scene has its axes, and charts are drawn beside it.
            }
        }
    }

    private void addPlain(PlotItem item, String name, Cells cells, int colour) {
        layers.add(new SceneLayer(item, name, cells, Optional.empty(), item.colour.orElse(colour)));
    }

    private Cells line(PlotItem profile) {
        var cells = new CellBuilder(Family.MODEL, box);
        cells.add(0, List.of(Vertex.at(profile.begin), Vertex.at(profile.end)));
        cells.add(0, List.of(Vertex.at(profile.begin)));
        return cells.build();
    }

    /** A round magnification at which the deformation shows without tangling the mesh. */
    private double telling() {
        double largest = layers.stream()
                .map(SceneLayer::cells)
                .flatMapToDouble(cells -> IntStream.range(0, cells.vertexCount())
                        .mapToDouble(v -> cells.displacement(v).length()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double wanted = DEFORMATION_SHARE * box.size().length() / largest;
        return wanted > 1 && Double.isFinite(wanted) ? RoundNumbers.below(wanted) : 1;
    }

    private Stream<Scene.Marked> mark(Highlight highlight) {
        var zones = new ZoneCells(model, box, ZoneValues.NONE);
        Stream<Cells> ofItems = highlight.items().entrySet().stream().map(entry -> switch (entry.getKey()) {
            case ZONE -> {
                var chosen = new BitSet();
                IntStream.of(entry.getValue()).forEach(chosen::set);
                yield zones.of(chosen::get);
            }
            case GRIDPOINT, MODEL -> zones.points(entry.getValue());
            case INTERFACE -> new InterfaceCells(model, box, Optional.empty()).of(IntStream.of(entry.getValue()));
            default ->
                new StructureCells(model, box, entry.getKey(), Optional.empty()).of(entry.getValue(), id -> Double.NaN);
        });
        return Stream.concat(ofItems, Stream.of(zones.faces(highlight.faces())))
                .map(cells -> new Scene.Marked(highlight, cells));
    }
}
