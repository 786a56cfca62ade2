package org.adit.ui.laboratory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.adit.commands.session.StoppedException;
import org.adit.deck.source.Diagnostic;
import org.adit.deck.source.Severity;
import org.adit.io.report.Chart;
import org.adit.io.report.ChartSeries;
import org.adit.presentation.laboratory.LabDiagram;
import org.adit.presentation.laboratory.LabResults;
import org.adit.presentation.laboratory.Laboratory;
import org.adit.solver.Solver;
import org.adit.solver.fault.ModelException;
import org.adit.solver.laboratory.Apparatus;
import org.adit.ui.chart.Curve;
import org.adit.ui.chart.Graph;
import org.adit.ui.chart.GraphTools;
import org.adit.ui.live.LiveView;
import org.adit.ui.parts.Actions;
import org.adit.ui.parts.Choice;
import org.adit.ui.parts.Exports;
import org.adit.ui.parts.Palette;
import org.adit.ui.parts.Placeholder;
import org.adit.ui.parts.Shade;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Runs element tests on a material and charts them over measured data. It leaves the live model alone. */
public final class LaboratoryView extends LiveView {
    private LaboratoryForm form;
    private Choice<LabDiagram> diagram;
    private Label remark;
    private Placeholder placeholder;
    private Graph graph;
    private Optional<LabResults> results = Optional.empty();

    /** Stands for the latest request; the work on any other ends. */
    private volatile Object request;

    @Override
    protected void createContent(Composite parent) {
        form = new LaboratoryForm(parent, this::run);
        Composite row = addRow(3);
        var start = new Button(row, SWT.PUSH);
        start.setText("Run Test");
        start.addListener(SWT.Selection, event -> run());
        diagram = new Choice<>(row, "The diagram", LabDiagram::title, this::draw);
        diagram.setItems(LabDiagram.of(Apparatus.TRIAXIAL));
        remark = new Label(row, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(remark);
        placeholder = addPlaceholder();
        graph = new Graph(placeholder.holder());
        placeholder.say(
                "Give a material and its properties as in a deck, or choose a deck and a group. Then run the test.");
        addTools(
                GraphTools.fit(graph),
                GraphTools.exportImage(graph, "laboratory.png"),
                Actions.push("Export to CSV", "export-table", () -> export("laboratory.csv", LabResults::writeCsv)),
                Actions.push(
                        "Export all diagrams to HTML",
                        "report",
                        () -> export("laboratory.html", LabResults::writePage)));
    }

    @Override
    public void setFocus() {
        form.listMaterials();
        super.setFocus();
    }

    @Override
    public void dispose() {
        request = null;
        super.dispose();
    }

    public Graph graph() {
        return graph;
    }

    private void run() {
        Object mine = new Object();
        request = mine;
        Laboratory order;
        try {
            order = form.order();
        } catch (ModelException fault) {
            refuse(fault.getMessage());
            return;
        }
        tell("Testing…", "", false);
        Display display = body().getDisplay();
        Job.create("Laboratory test", (IProgressMonitor monitor) -> {
                    List<Diagnostic> messages = new ArrayList<>();
                    Optional<LabResults> found = test(order, messages, () -> monitor.isCanceled() || request != mine);
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> {
                            if (request == mine) {
                                show(found, messages);
                            }
                        });
                    }
                })
                .schedule();
    }

    private static Optional<LabResults> test(Laboratory order, List<Diagnostic> messages, BooleanSupplier unwanted) {
        BundleContext context = FrameworkUtil.getBundle(LaboratoryView.class).getBundleContext();
        try {
            return order.run(context.getService(context.getServiceReference(Solver.class)), messages::add, () -> {
                if (unwanted.getAsBoolean()) {
                    throw new StoppedException();
                }
            });
        } catch (StoppedException stopped) {
            return Optional.empty();
        }
    }

    private void show(Optional<LabResults> found, List<Diagnostic> messages) {
        if (found.isEmpty()) {
            refuse(messages.stream()
                    .filter(Diagnostic::isError)
                    .map(LaboratoryView::describe)
                    .findFirst()
                    .orElse("the test was stopped"));
            return;
        }
        results = found;
        List<String> warnings = messages.stream()
                .filter(message -> message.severity() == Severity.WARNING)
                .map(LaboratoryView::describe)
                .toList();
        String all = Stream.of(
                        Stream.of(found.get().description()),
                        messages.stream().map(LaboratoryView::describe),
                        found.get().summary().stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
        tell(warnings.isEmpty() ? found.get().description() : warnings.getLast(), all, !warnings.isEmpty());
        diagram.setItems(found.get().diagrams());
        draw();
    }

    private static String describe(Diagnostic message) {
        return message.position().line() == 0 ? message.text() : message.position() + ": " + message.text();
    }

    private void refuse(String fault) {
        results = Optional.empty();
        tell("", "", false);
        placeholder.say("Not tested: " + fault);
    }

    private void tell(String text, String details, boolean warning) {
        remark.setText(LegacyActionTools.escapeMnemonics(text));
        remark.setToolTipText(LegacyActionTools.escapeMnemonics(details));
        remark.setForeground(warning ? Shade.around(remark).of(Palette.WARNING) : null);
        body().layout(true, true);
    }

    private void draw() {
        results.ifPresent(found -> {
            Chart chart = found.chart(diagram.get().orElseThrow());
            graph.setTitles(chart.xName(), chart.yName());
            graph.show(chart.traces().stream()
                    .map(trace -> new Curve(
                            trace.name(),
                            trace.colour(),
                            trace.style() == ChartSeries.Style.LINE ? Curve.Style.OUTLINE : Curve.Style.POINTS,
                            trace.x(),
                            trace.y()))
                    .toList());
            graph.setLogarithmic(chart.logarithmic());
            placeholder.show(graph.chart());
        });
    }

    private void export(String proposed, BiConsumer<LabResults, Path> writer) {
        results.ifPresent(
                found -> Exports.save(body().getShell(), "Export Test", proposed, file -> writer.accept(found, file)));
    }
}
