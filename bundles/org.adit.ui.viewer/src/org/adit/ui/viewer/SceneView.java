package org.adit.ui.viewer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.adit.commands.range.RangeItems;
import org.adit.commands.session.Session;
import org.adit.io.picture.Camera;
import org.adit.io.picture.Picture;
import org.adit.io.picture.PlotSheet;
import org.adit.io.report.Chart;
import org.adit.io.scene.Highlight;
import org.adit.io.scene.Plot;
import org.adit.io.scene.PlotCharts;
import org.adit.io.scene.PlotScript;
import org.adit.io.scene.Scene;
import org.adit.io.scene.SceneChoices;
import org.adit.io.scene.Scenes;
import org.adit.io.scene.StageChange;
import org.adit.model.Model;
import org.adit.model.quantity.Family;
import org.adit.model.quantity.Items;
import org.adit.presentation.scene.Item;
import org.adit.ui.chart.Graph;
import org.adit.ui.live.Follower;
import org.adit.ui.live.LiveView;
import org.adit.ui.live.Picks;
import org.adit.ui.live.Question;
import org.adit.ui.live.Spotlight;
import org.adit.ui.parts.Actions;
import org.adit.ui.parts.Exports;
import org.adit.ui.parts.Placeholder;
import org.adit.ui.parts.Views;
import org.adit.ui.viewer.ViewState.Feature;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;

/** The 3D view. */
public final class SceneView extends LiveView {
    /** From this width on, the probe's chart stands beside the model and not below it. */
    private static final int WIDE = 1100;

    private record Snapshot(Plot plot, Picture picture, Optional<Chart> profile, SceneChoices offer) {}

    private final Set<Feature> features = EnumSet.of(Feature.EDGES, Feature.SMOOTH, Feature.DIAGRAMS);
    private final Set<Family> hiddenFamilies = EnumSet.noneOf(Family.class);
    private final Set<String> hiddenGroups = new HashSet<>();
    private final Set<String> hiddenSets = new HashSet<>();
    private SceneControls controls;
    private CutControls cut;
    private ProbeControls probe;
    private Placeholder placeholder;
    private SashForm content;
    private Graph profile;
    private Plot plot = new Plot();
    private SceneCanvas canvas;
    private Follower<Snapshot> follower;
    private SceneChoices offer = new SceneChoices(Map.of(), List.of(), List.of());

    @Override
    protected void createContent(Composite parent) {
        controls = new SceneControls(this::addRow, this::fieldChosen, this::refresh);
        cut = new CutControls(this::addRow, () -> canvas.towardsEye(), this::refresh);
        probe = new ProbeControls(this::addRow, this::refresh);
        placeholder = addPlaceholder();
        content = new SashForm(placeholder.holder(), SWT.VERTICAL);
        try {
            canvas = new SceneCanvas(content, this::picked);
        } catch (SWTException | SWTError | LinkageError | IllegalStateException absent) {
            placeholder.say(
                    "The 3D view needs OpenGL, which this display does not offer (" + absent.getMessage()
                            + "). Install the graphics driver, or on Linux the package libgl1-mesa-dri. Every other view works without it.");
            return;
        }
        profile = new Graph(content);
        content.setWeights(58, 42);
        content.addListener(
                SWT.Resize,
                event -> content.setOrientation(content.getSize().x >= WIDE ? SWT.HORIZONTAL : SWT.VERTICAL));
        addTools(
                Actions.menu("Show or hide", "show", this::fillShowMenu),
                Actions.menu("Standard views", "cube", menu -> Stream.of(Camera.Standard.values())
                        .forEach(view -> menu.add(Actions.push(view.label(), () -> canvas.lookFrom(view.camera()))))),
                Actions.push(
                        "Fit (double click); drag to orbit, right-drag to pan, scroll to zoom", "fit", canvas::fit),
                rowToggle("Deformed shape", "deformed", controls.deformationRow),
                rowToggle("Cut plane", "cut", cut.row),
                rowToggle("Fix the range of the colours", "colour-range", controls.rangeRow),
                rowToggle("Probe along a line", "probe", probe.row),
                Actions.menu("Export", "export-image", menu -> {
                    menu.add(Actions.push("Picture...", this::export));
                    menu.add(Actions.push(
                            "Plot Commands...",
                            () -> new CommandsDialog(getSite().getShell(), commands()).open()));
                }));
        follower = follow(this::question, this::show);
        follower.paintsIn(canvas::drawingNanos);
        Picks.listen(parent, item -> refresh());
        Spotlight.listen(parent, this::refresh);
    }

    /** Empty where there is no OpenGL. */
    public Optional<SceneCanvas> canvas() {
        return Optional.ofNullable(canvas);
    }

    /** The commands that draw what the view shows. */
    public String commands() {
        Plot seen = plot.copy();
        seen.view = canvas.viewpoint();
        seen.jobTitled = false;
        return PlotScript.of("view", seen) + "plot export bitmap filename 'view.png' size " + PlotSheet.WIDTH + " "
                + PlotSheet.HEIGHT + "\n";
    }

    private IAction rowToggle(String text, String icon, Composite row) {
        return Actions.toggle(text, icon, on -> {
            ControlRows.show(row, on);
            canvas.picture().filter(any -> on && row == probe.row).ifPresent(picture -> probe.propose(picture.scene()));
            refresh();
        });
    }

    private void refresh() {
        if (follower != null) {
            follower.refresh();
        }
    }

    /** The structure mostly lies inside the ground, so the zones give way to a quantity of it. */
    private void fieldChosen() {
        boolean ofStructure =
                controls.field().filter(field -> field.layer() != Family.ZONE).isPresent();
        include(features, Feature.SEE_THROUGH, ofStructure);
        controls.freeRange();
        refresh();
    }

    private void picked(Optional<Picking.Hit> hit) {
        if (probe.row.getVisible()) {
            hit.map(Picking.Hit::corner).ifPresent(probe::take);
            return;
        }
        Optional<Item> item = hit.map(Picking.Hit::item);
        Picks.pick(item);
        IViewPart properties = getSite().getPage().findView(IPageLayout.ID_PROP_SHEET);
        if (item.isPresent()
                && !getSite().getPage().isPartVisible(properties)
                && !getSite().getPage().isPageZoomed()) {
            Views.show(getSite().getPage(), Views.LISTS, IWorkbenchPage.VIEW_VISIBLE);
        }
    }

    private Question<Snapshot> question() {
        var state = new ViewState(
                controls.field(),
                controls.bounds(),
                cut.cut(),
                controls.magnification(),
                probe.line(),
                Set.copyOf(features),
                Set.copyOf(hiddenFamilies),
                hiddenGroups.stream().sorted().toList(),
                Set.copyOf(hiddenSets));
        Optional<Item> picked = Picks.current();
        Function<Session, Optional<RangeItems>> spotlight = Spotlight.current();
        return Question.compared(
                (session, change) -> snapshot(session.model(), state, picked, spotlight.apply(session), change));
    }

    private static Snapshot snapshot(
            Model model,
            ViewState state,
            Optional<Item> picked,
            Optional<RangeItems> lit,
            Optional<StageChange> change) {
        List<Highlight> highlights = new ArrayList<>();
        lit.ifPresent(range -> highlights.add(new Highlight(range.items(), range.faces(), true, range.summary())));
        picked.ifPresent(item -> highlights.add(new Highlight(
                Map.of(
                        item.family(),
                        Items.find(model, item.family(), item.id()).stream().toArray()),
                new int[0],
                false,
                "")));
        SceneChoices offer = SceneChoices.of(model);
        Plot plot = state.plot(model, offer);
        Plot shown = change.map(since -> since.of(plot)).orElse(plot);
        Scene scene = Scenes.take(model, plot, highlights, change);
        Optional<Chart> profile = shown.items.stream()
                .flatMap(item -> PlotCharts.of(model, item, warning -> {}).stream())
                .findFirst();
        return new Snapshot(plot, new Picture(scene), profile, offer);
    }

    private void show(Snapshot snapshot) {
        offer = snapshot.offer();
        controls.offer(offer.fields());
        if (offer.fields().isEmpty() && offer.sets().isEmpty()) {
            placeholder.say("Run a deck (F5) to see its model here.");
            return;
        }
        controls.tell(snapshot.picture().scene());
        canvas.show(snapshot.picture());
        plot = snapshot.plot();
        profile.setUnits(snapshot.picture().scene().units());
        snapshot.profile().ifPresent(profile::show);
        content.setMaximizedControl(snapshot.profile().isPresent() ? null : canvas.control());
        placeholder.show(content);
    }

    private void fillShowMenu(IMenuManager menu) {
        for (Family family : offer.fields().keySet()) {
            if (family == Family.ZONE || family.points() > 1) {
                String name = Character.toUpperCase(family.word().charAt(0))
                        + family.word().substring(1) + "s";
                menu.add(Actions.toggle(
                        name, !hiddenFamilies.contains(family), on -> change(hiddenFamilies, family, !on)));
            }
        }
        menu.add(toggles("Groups", offer.groups(), hiddenGroups));
        menu.add(toggles("Geometry sets", offer.sets(), hiddenSets));
        menu.add(new Separator());
        for (Feature feature : Feature.values()) {
            menu.add(Actions.toggle(feature.label, features.contains(feature), on -> change(features, feature, on)));
        }
    }

    private MenuManager toggles(String title, List<String> names, Set<String> hidden) {
        var menu = new MenuManager(title);
        names.forEach(name -> menu.add(Actions.toggle(
                LegacyActionTools.escapeMnemonics(name), !hidden.contains(name), on -> change(hidden, name, !on))));
        return menu;
    }

    private <T> void change(Set<T> set, T member, boolean included) {
        include(set, member, included);
        refresh();
    }

    private static <T> void include(Set<T> set, T member, boolean included) {
        if (included) {
            set.add(member);
        } else {
            set.remove(member);
        }
    }

    private void export() {
        if (canvas.control().isVisible()) {
            ImageData image = canvas.image();
            Exports.save(getSite().getShell(), "Export Picture", "model.png", file -> Exports.writePng(image, file));
        }
    }
}
