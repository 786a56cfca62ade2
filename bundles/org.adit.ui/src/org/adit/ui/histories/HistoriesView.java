package org.adit.ui.histories;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adit.io.file.WholeFile;
import org.adit.io.scale.Caption;
import org.adit.io.scale.UnitSystem;
import org.adit.io.text.HistoryColumns;
import org.adit.model.history.Series;
import org.adit.ui.chart.Curve;
import org.adit.ui.chart.Graph;
import org.adit.ui.chart.GraphTools;
import org.adit.ui.live.LiveModel;
import org.adit.ui.live.LiveView;
import org.adit.ui.live.Question;
import org.adit.ui.live.StageChoice;
import org.adit.ui.parts.Actions;
import org.adit.ui.parts.Choice;
import org.adit.ui.parts.Exports;
import org.adit.ui.parts.Palette;
import org.adit.ui.parts.Placeholder;
import org.adit.ui.parts.Shade;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Draws the ticked histories, live while the model cycles. */
public final class HistoriesView extends LiveView {
    private static final int SWATCH = 12;

    private record Samples(List<Series> histories, UnitSystem units) {}

    private final Map<Integer, Image> swatches = new HashMap<>();
    private Placeholder placeholder;
    private SashForm content;
    private Table names;
    private Choice<Abscissa> against;
    private Graph graph;
    private List<Series> histories = List.of();
    private StageLines stageLines;
    private boolean logarithmic;
    private boolean logarithmicX;

    /** Whether real time has begun to pass, at which the view turns to it once. */
    private boolean timed;

    @Override
    protected void createContent(Composite parent) {
        placeholder = addPlaceholder();
        content = new SashForm(placeholder.holder(), SWT.HORIZONTAL);
        graph = new Graph(content);
        stageLines = new StageLines(graph);
        var side = new Composite(content, SWT.NONE);
        content.setWeights(72, 28);
        GridLayoutFactory.fillDefaults().margins(3, 3).spacing(0, 3).applyTo(side);
        names = new Table(side, SWT.CHECK | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).hint(60, 40).applyTo(names);
        names.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                redraw();
            }
        });
        against = new Choice<>(side, "What the x axis shows", abscissa -> "against " + abscissa.label(), this::redraw);
        GridDataFactory.fillDefaults().hint(60, SWT.DEFAULT).applyTo(against.control());

        addTools(
                Actions.toggle("Log axis", "logarithm", on -> {
                    logarithmic = on;
                    graph.setLogarithmic(on);
                    draw();
                }),
                Actions.toggle("Log x axis", "logarithm-x", on -> {
                    logarithmicX = on;
                    graph.setLogarithmicX(on);
                    redraw();
                }),
                GraphTools.fit(graph),
                GraphTools.exportImage(graph, "histories.png"),
                Actions.push(
                        "Export to CSV",
                        "export-table",
                        () -> Exports.save(getSite().getShell(), "Export Histories", "histories.csv", this::writeCsv)));
        parent.addDisposeListener(event -> swatches.values().forEach(Image::dispose));
        follow(
                () -> Question.about(model -> new Samples(model.histories().snapshot(), UnitSystem.of(model))),
                samples -> {
                    graph.setUnits(samples.units());
                    show(samples.histories());
                });
    }

    public Graph graph() {
        return graph;
    }

    /** Writes every sample of the ticked histories, a row for each step, with the time if they are drawn against it. */
    public void writeCsv(Path file) {
        List<Series> chosen = ticked().mapToObj(histories::get).toList();
        Optional<Series> times = chosen.stream()
                .max(Comparator.comparingInt(Series::size))
                .map(Series::times)
                .filter(any -> against.get().orElse(Abscissa.STEP) == Abscissa.TIME);
        WholeFile.writeText(
                file,
                false,
                HistoryColumns.of(Stream.concat(times.stream(), chosen.stream()).toList())::writeCsv);
    }

    private void show(List<Series> snapshot) {
        Set<String> kept =
                ticked().mapToObj(i -> Abscissa.title(histories.get(i))).collect(Collectors.toSet());
        List<String> titles = snapshot.stream().map(Abscissa::title).toList();
        boolean same = titles.equals(histories.stream().map(Abscissa::title).toList());
        if (snapshot.isEmpty()) {
            // The ticks outlive the empty model with which a deck starts again.
            placeholder.say(
                    "No histories yet. A command such as  zone history displacement-z position (0,0,0)  records one while the model cycles.");
            return;
        }
        histories = snapshot;
        if (!same) {
            names.removeAll();
            for (int i = 0; i < titles.size(); i++) {
                var item = new TableItem(names, SWT.NONE);
                item.setText(titles.get(i));
                item.setImage(swatches.computeIfAbsent(i, this::swatch));
                item.setChecked(kept.contains(titles.get(i)) || i == 0 && Collections.disjoint(kept, titles));
            }
            graph.fit();
        }
        against.setItems(Stream.concat(
                        Stream.of(Abscissa.STEP, Abscissa.TIME),
                        snapshot.stream().map(Abscissa::of))
                .toList());
        boolean nowTimed = snapshot.stream().anyMatch(Series::isTimed);
        if (nowTimed && !timed && against.get().orElse(Abscissa.STEP) == Abscissa.STEP) {
            against.select(Abscissa.TIME);
            graph.fit();
        }
        timed = nowTimed;
        placeholder.show(content);
        draw();
    }

    private void redraw() {
        draw();
        graph.fit();
    }

    private void draw() {
        Abscissa abscissa = against.get().orElse(Abscissa.STEP);
        List<Curve> curves =
                ticked().mapToObj(i -> abscissa.curve(histories.get(i), i)).toList();
        String title = curves.size() == 1 ? curves.getFirst().name() : "value";
        List<String> units =
                ticked().mapToObj(i -> histories.get(i).unit()).distinct().toList();
        graph.setTitles(
                new Caption(abscissa.label(), abscissa.unit()).toString(),
                new Caption(logarithmic ? "|" + title + "|" : title, units.size() == 1 ? units.getFirst() : "")
                        .toString());
        StageChoice stages = LiveModel.get().stages();
        stageLines.place(stages.all(), ticked().mapToObj(histories::get).findFirst(), abscissa, logarithmicX);
        graph.show(Stream.concat(stages.kept().stream().flatMap(run -> keptCurves(run, abscissa)), curves.stream())
                .toList());
    }

    /** The kept run's histories of the ticked names, against its own history where the axis is one. */
    private Stream<Curve> keptCurves(StageChoice.Kept run, Abscissa shown) {
        List<Series> kept = run.model().histories().snapshot();
        Set<String> titles =
                ticked().mapToObj(i -> Abscissa.title(histories.get(i))).collect(Collectors.toSet());
        return Stream.concat(
                        Stream.of(Abscissa.STEP, Abscissa.TIME), kept.stream().map(Abscissa::of))
                .filter(abscissa -> abscissa.label().equals(shown.label()))
                .limit(1)
                .flatMap(abscissa -> IntStream.range(0, kept.size())
                        .filter(i -> titles.contains(Abscissa.title(kept.get(i))))
                        .mapToObj(i -> abscissa.curve(kept.get(i), histories.size() + i)))
                .map(curve -> new Curve(curve.name() + ", kept", curve.colour(), curve.style(), curve.x(), curve.y()));
    }

    private IntStream ticked() {
        return IntStream.range(0, names.getItemCount())
                .filter(i -> names.getItem(i).getChecked());
    }

    private Image swatch(int index) {
        return new Image(
                names.getDisplay(),
                new ImageData(
                        SWATCH,
                        SWATCH,
                        1,
                        new PaletteData(
                                Shade.around(names).of(Palette.series(index)).getRGB())));
    }
}
