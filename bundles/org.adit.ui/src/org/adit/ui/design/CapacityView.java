package org.adit.ui.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.adit.io.scale.DisplayUnit;
import org.adit.io.scale.UnitSystem;
import org.adit.model.Model;
import org.adit.model.design.Capacity;
import org.adit.model.design.CrossSection;
import org.adit.model.design.Envelope;
import org.adit.model.design.Envelopes;
import org.adit.model.design.FrameCapacity;
import org.adit.model.design.JobDesign;
import org.adit.model.design.JobSummary;
import org.adit.model.design.LinerDesign;
import org.adit.model.design.PartialFactors;
import org.adit.model.design.StageCheck;
import org.adit.model.quantity.Family;
import org.adit.presentation.scene.Item;
import org.adit.solver.math.Digits;
import org.adit.ui.chart.Curve;
import org.adit.ui.chart.Graph;
import org.adit.ui.chart.GraphTools;
import org.adit.ui.design.Verdicts.Finding;
import org.adit.ui.live.LiveView;
import org.adit.ui.live.Picks;
import org.adit.ui.live.Question;
import org.adit.ui.parts.Choice;
import org.adit.ui.parts.Placeholder;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The envelope of a liner's section with every element as a point; an element outside it fails. */
public final class CapacityView extends LiveView {
    /** The action that is drawn against the thrust. */
    private enum Diagram {
        MOMENT("moment (N·m/m)", Envelopes::moment, Capacity::bending, Capacity.Strip::moment),
        SHEAR("shear (N/m)", Envelopes::shear, Capacity::shearing, Capacity.Strip::shear);

        private final String title;
        private final Function<Envelopes, Envelope> envelope;
        private final Function<Capacity, Capacity.Strip> strip;
        private final ToDoubleFunction<Capacity.Strip> action;

        Diagram(
                String title,
                Function<Envelopes, Envelope> envelope,
                Function<Capacity, Capacity.Strip> strip,
                ToDoubleFunction<Capacity.Strip> action) {
            this.title = title;
            this.envelope = envelope;
            this.strip = strip;
            this.action = action;
        }
    }

    /** Which forces are drawn. */
    private enum Span {
        ALL_STAGES,
        PRESENT_STATE
    }

    /** The checks of one moment of the model. */
    private record Checked(
            List<StageCheck<Capacity>> governing,
            List<StageCheck<Capacity>> present,
            PartialFactors factors,
            UnitSystem units,
            List<Finding> frames,
            List<Finding> notes) {
        static Checked of(Model model) {
            LinerDesign design = new LinerDesign(model.structure());
            List<JobSummary<FrameCapacity>> frames = JobSummary.ofFrames(model.structure());
            return new Checked(
                    design.all(),
                    design.present(),
                    PartialFactors.of(model.structure().declared()),
                    UnitSystem.of(model),
                    frames.stream().map(Checked::least).toList(),
                    frames.stream()
                            .flatMap(job -> job.warnings().stream())
                            .map(text -> new Finding("Note that " + text, false))
                            .toList());
        }

        private static Finding least(JobSummary<FrameCapacity> job) {
            StageCheck<FrameCapacity> least = JobDesign.least(job.governing()).orElseThrow();
            // A hinge holds its forces on the yield surface, so the factor of a yielded element is 1 and no less.
            return new Finding(
                    "Least of the " + job.kind() + "s over all stages: "
                            + Digits.of(least.capacity().factor(), 3) + " in element "
                            + least.capacity().element() + ", " + least.describe(),
                    least.capacity().factor() < YIELDED);
        }
    }

    private static final String ELEMENTS = "elements";
    private static final double YIELDED = 1.001;

    private Choice<Diagram> diagram;
    private Choice<CrossSection> section;
    private Verdicts verdicts;
    private Placeholder placeholder;
    private Graph graph;
    private Choice<Span> span;
    private Checked checked =
            new Checked(List.of(), List.of(), PartialFactors.NONE, UnitSystem.SI, List.of(), List.of());
    private Map<CrossSection, List<StageCheck<Capacity>>> sections = Map.of();

    @Override
    protected void createContent(Composite parent) {
        Composite row = addRow(3);
        diagram = new Choice<>(
                row, "The envelope", chosen -> "thrust and " + chosen.name().toLowerCase(Locale.ROOT), this::redraw);
        diagram.setItems(List.of(Diagram.values()));
        span = new Choice<>(
                row,
                "Each element in its governing stage, or as it is now",
                chosen -> chosen.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                () -> {
                    regroup();
                    graph.fit();
                });
        span.setItems(List.of(Span.values()));
        section = new Choice<>(
                row,
                "The section: its thickness, and its strengths in compression and tension",
                this::describe,
                this::redraw);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(section.control());
        placeholder = addPlaceholder();
        graph = new Graph(placeholder.holder());
        verdicts = new Verdicts(addRow(1));
        graph.onPick(sample -> {
            if (sample.curve().name().equals(ELEMENTS)) {
                Picks.pick(Optional.of(new Item(
                        Family.LINER, shown().get(sample.index()).capacity().element())));
            }
        });
        addTools(GraphTools.fit(graph), GraphTools.exportImage(graph, "capacity.png"));
        Picks.listen(parent, item -> {
            sections.values().stream()
                    .flatMap(List::stream)
                    .filter(CapacityView::isPicked)
                    .forEach(picked ->
                            section.select(picked.capacity().envelopes().section()));
            draw();
        });
        follow(() -> Question.about(Checked::of), answer -> {
            checked = answer;
            graph.setUnits(answer.units());
            regroup();
        });
    }

    /** The section that is nearest to failing comes first. */
    private void regroup() {
        List<StageCheck<Capacity>> checks =
                span.get().orElseThrow() == Span.ALL_STAGES ? checked.governing() : checked.present();
        Map<CrossSection, List<StageCheck<Capacity>>> grouped = new LinkedHashMap<>();
        JobDesign.least(checks)
                .ifPresent(least -> grouped.put(least.capacity().envelopes().section(), new ArrayList<>()));
        checks.forEach(
                check -> grouped.computeIfAbsent(check.capacity().envelopes().section(), key -> new ArrayList<>())
                        .add(check));
        sections = grouped;
        section.setItems(List.copyOf(sections.keySet()));
        draw();
    }

    public Graph graph() {
        return graph;
    }

    private List<StageCheck<Capacity>> shown() {
        return section.get().map(sections::get).orElse(List.of());
    }

    private void redraw() {
        draw();
        graph.fit();
    }

    private void draw() {
        List<StageCheck<Capacity>> elements = shown();
        if (elements.isEmpty()) {
            tell(Stream.empty());
            placeholder.say(
                    !checked.frames().isEmpty()
                            ? "Envelopes are drawn for liners. To see each beam or pile, colour the 3D view by its least-factor-of-safety."
                            : "No liner has a strength yet. Give one with: structure liner property strength-compression 30e6 strength-tension 3e6");
            return;
        }
        Diagram chosen = diagram.get().orElseThrow();
        var outline = chosen.envelope
                .apply(elements.getFirst().capacity().envelopes())
                .outline();
        List<StageCheck<Capacity>> picked =
                elements.stream().filter(CapacityView::isPicked).toList();
        graph.setTitles(chosen.title, "thrust (N/m)");
        graph.show(List.of(
                new Curve(
                        "envelope",
                        0,
                        Curve.Style.OUTLINE,
                        outline.stream().mapToDouble(Envelope.Point::action).toArray(),
                        outline.stream().mapToDouble(Envelope.Point::thrust).toArray()),
                points(ELEMENTS, Curve.Style.POINTS, chosen, elements),
                points("", Curve.Style.MARKED, chosen, picked)));
        StageCheck<Capacity> least = JobDesign.least(
                        sections.values().stream().flatMap(List::stream).toList())
                .orElseThrow();
        tell(Stream.concat(
                Stream.of(finding("Least factor of safety: ", least)),
                picked.stream().map(one -> finding("Picked: ", one))));
        placeholder.show(graph.chart());
    }

    private void tell(Stream<Finding> ofLiners) {
        Stream<Finding> factors = Stream.of(checked.factors())
                .filter(given -> !given.equals(PartialFactors.NONE))
                .map(given -> new Finding("With " + given.describe(), false));
        verdicts.show(Stream.of(ofLiners, checked.frames().stream(), factors, checked.notes().stream())
                .flatMap(part -> part)
                .toList());
    }

    private static Curve points(String name, Curve.Style style, Diagram chosen, List<StageCheck<Capacity>> elements) {
        List<Capacity.Strip> strips =
                elements.stream().map(StageCheck::capacity).map(chosen.strip).toList();
        return new Curve(
                name,
                1,
                style,
                strips.stream().mapToDouble(chosen.action).toArray(),
                strips.stream().mapToDouble(Capacity.Strip::thrust).toArray());
    }

    private static boolean isPicked(StageCheck<Capacity> check) {
        return Picks.current()
                .equals(Optional.of(new Item(Family.LINER, check.capacity().element())));
    }

    private static Finding finding(String lead, StageCheck<Capacity> check) {
        Capacity capacity = check.capacity();
        return new Finding(
                lead + Digits.of(capacity.factor(), 3) + " in element " + capacity.element()
                        + (capacity.isGovernedByShear() ? " (shear)" : " (bending)") + ", " + check.describe(),
                capacity.factor() < 1);
    }

    private String describe(CrossSection of) {
        DisplayUnit stress = checked.units().display("Pa", of.compression());
        return (List.copyOf(sections.keySet()).indexOf(of) + 1) + " of " + sections.size() + ": "
                + checked.units().own("m").measure(of.thickness()) + ", " + stress.figure(of.compression()) + " and "
                + stress.measure(of.tension()) + (of.isReinforced() ? ", reinforced" : "");
    }
}
