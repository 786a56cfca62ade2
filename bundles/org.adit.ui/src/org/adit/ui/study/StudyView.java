package org.adit.ui.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.adit.commands.session.Fineness;
import org.adit.commands.session.Options;
import org.adit.deck.source.DeckException;
import org.adit.deck.source.Limits;
import org.adit.deck.source.TextDecoder;
import org.adit.presentation.study.Preflight;
import org.adit.presentation.study.Study;
import org.adit.presentation.study.Study.Repeat;
import org.adit.presentation.study.plan.StudyCase;
import org.adit.presentation.study.plan.StudyOrder;
import org.adit.presentation.study.plan.StudyPlan;
import org.adit.presentation.study.plan.StudyPlanner;
import org.adit.presentation.study.result.StudyResults;
import org.adit.presentation.study.run.Allowance;
import org.adit.presentation.study.run.ShellWords;
import org.adit.solver.Solver;
import org.adit.solver.fault.ModelException;
import org.adit.solver.math.Digits;
import org.adit.ui.chart.Graph;
import org.adit.ui.chart.GraphTools;
import org.adit.ui.live.ConsoleLog;
import org.adit.ui.live.LiveModel;
import org.adit.ui.live.LiveView;
import org.adit.ui.parts.Actions;
import org.adit.ui.parts.Choice;
import org.adit.ui.parts.FormRows;
import org.adit.ui.parts.Palette;
import org.adit.ui.parts.Placeholder;
import org.adit.ui.parts.Shade;
import org.adit.ui.parts.Views;
import org.adit.ui.workspace.OpenDeck;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Sets a study up and runs it beside the live model, or follows one that runs elsewhere. Any case opens as the live model. */
public final class StudyView extends LiveView {
    private static final Map<Repeat, String> REPEATS = Map.of(
            Repeat.NONE, "cases that are left",
            Repeat.FAILED, "failed too (--retry)",
            Repeat.ALL, "all again (--restart)");

    private Display display;
    private StudyForm form;
    private Button setUp;
    private Button start;
    private Choice<Repeat> repeat;
    private Label remark;
    private Placeholder placeholder;
    private StudyPanel panel;
    private Optional<Study> study = Optional.empty();
    private Optional<StudyWatch> watch = Optional.empty();
    private Optional<StudyPicture> picture = Optional.empty();
    private Optional<Job> job = Optional.empty();

    /** A fault or a warning, which stays until the next order. */
    private String notice = "";

    @Override
    protected void createContent(Composite parent) {
        display = parent.getDisplay();
        form = new StudyForm(parent, () -> guarded(this::run), () -> guarded(this::open));
        Composite row = addRow(5);
        setUp = new Button(row, SWT.TOGGLE);
        setUp.setText("Set-up");
        setUp.setToolTipText("Shows or hides the fields");
        setUp.setSelection(true);
        setUp.addListener(SWT.Selection, event -> form.setShown(setUp.getSelection()));
        start = FormRows.button(row, "Run Study", "Runs the cases on this machine", () -> guarded(this::run));
        repeat = new Choice<>(row, "Which cases to run", REPEATS::get, () -> {});
        repeat.setItems(List.of(Repeat.values()));
        FormRows.button(row, "Stop", "Stops the study, wherever it runs; finished cases stay", this::stop);
        FormRows.button(row, "Open Case", "Runs the selected case as the live model", () -> guarded(this::openCase));
        remark = FormRows.remark(addRow(1));
        placeholder = addPlaceholder();
        panel = new StudyPanel(placeholder.holder(), () -> guarded(this::openCase));
        placeholder.say(
                "Name a deck, the FISH globals to vary and those to read, and run the study. Or choose the folder of one to follow it.");
        addTools(
                GraphTools.fit(graph()),
                GraphTools.exportImage(graph(), "study.png"),
                Actions.push(
                        "Show the study's page",
                        "report",
                        () -> study.ifPresent(shown -> inJob("Writing a study's page", () -> {
                            shown.publish();
                            onUi(() -> Program.launch(shown.folder().page().toString()));
                        }))),
                Actions.push("Copy as a command; add --slurm on a cluster", "copy", () -> guarded(this::copyCommand)));
    }

    @Override
    public void setFocus() {
        OpenDeck.of(getSite().getPage().getActiveEditor()).map(OpenDeck::path).ifPresent(form::offerDeck);
        super.setFocus();
    }

    @Override
    public void dispose() {
        job.ifPresent(Job::cancel);
        watch.ifPresent(StudyWatch::end);
        super.dispose();
    }

    public Graph graph() {
        return panel.graph();
    }

    private void run() {
        if (job.isPresent() || !getSite().getPage().saveAllEditors(true)) {
            return;
        }
        StudyOrder order = form.order();
        Study target = new Study(form.folder());
        Repeat which = repeat.get().orElseThrow();
        repeat.select(Repeat.NONE);
        job = Optional.of(Job.create("Study", (IProgressMonitor monitor) -> {
            try {
                work(target, order, which, monitor);
            } catch (ModelException fault) {
                onUi(() -> tell(fault.getMessage()));
            } finally {
                onUi(() -> {
                    job = Optional.empty();
                    tell(notice);
                });
            }
        }));
        tell("");
        job.get().schedule();
    }

    private void work(Study target, StudyOrder order, Repeat which, IProgressMonitor monitor) {
        Preflight preflight = Preflight.of(StudyPlanner.plan(order), List.of());
        if (!preflight.errors().isEmpty()) {
            throw new ModelException(preflight.errors().getFirst().toString());
        }
        onUi(() -> tell(String.join(". ", preflight.warnings())));
        BundleContext context = FrameworkUtil.getBundle(StudyView.class).getBundleContext();
        int cores = Runtime.getRuntime().availableProcessors();
        target.run(
                preflight.plan(),
                which,
                context.getService(context.getServiceReference(Solver.class)),
                Allowance.of(cores, cores, false),
                monitor::isCanceled,
                left -> {
                    monitor.beginTask("Cases", left.size());
                    onUi(() -> follow(target));
                },
                (one, record) -> monitor.worked(1));
    }

    private void open() {
        Study target = new Study(form.folder());
        if (job.isPresent()) {
            throw new ModelException("a study is running in this view; stop it first");
        }
        if (target.folder().holdsStudy()) {
            form.show(target.folder().plan().order());
            follow(target);
        }
        tell(target.folder().holdsStudy() ? "" : "there is no study in that folder yet");
    }

    private void follow(Study target) {
        watch.ifPresent(StudyWatch::end);
        setUp.setSelection(false);
        form.setShown(false);
        study = Optional.of(target);
        picture = Optional.empty();
        watch = Optional.of(new StudyWatch(
                target.folder(),
                seen -> onUi(() -> study.filter(target::equals).ifPresent(same -> show(seen))),
                fault -> onUi(() -> tell(fault))));
    }

    private void show(StudyPicture seen) {
        picture = Optional.of(seen);
        placeholder.show(panel.control());
        panel.show(seen);
        tell(notice);
    }

    private void stop() {
        job.ifPresentOrElse(Job::cancel, () -> study.ifPresent(other -> inJob("Stopping a study", other::cancel)));
    }

    /** The case writes to a folder of its own, so that the study's files stay as they are. */
    private void openCase() {
        if (picture.isEmpty() || panel.selected() == 0) {
            throw new ModelException("no case is selected; click its row, or its point in a chart");
        }
        if (LiveModel.get().state() != LiveModel.State.IDLE) {
            throw new ModelException("a run is in progress; stop it first");
        }
        StudyResults results = picture.get().results();
        StudyPlan plan = results.plan();
        StudyCase one = plan.cases().get(panel.selected() - 1);
        Path deck = plan.order().deckFile();
        String text = TextDecoder.read(deck, Limits.DECK_BYTES).text();
        Options options = Options.defaults()
                .withOut(study.orElseThrow().folder().emptyForOpening())
                .withFineness(new Fineness(one.refine()));
        LiveModel.get()
                .log()
                .add(
                        ConsoleLog.Tone.OUTPUT,
                        "Case " + one.number() + " of the study: " + plan.globals(one)
                                + (one.refine() == 1 ? "" : ", refined by " + Digits.of(one.refine())));
        LiveModel.get().runAfresh(deck, text, options, plan.globals(one));
        Views.show(getSite().getPage(), Views.SCENE, IWorkbenchPage.VIEW_ACTIVATE);
        tell(results.changedSource()
                .map(file -> "'" + file + "' has changed since the study ran, so this case may differ")
                .orElse(""));
    }

    private void copyCommand() {
        String command = ShellWords.of(form.order().command(form.folder()));
        var clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {command}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    private void tell(String text) {
        notice = text;
        String warning = text.isEmpty()
                ? picture.flatMap(seen -> seen.doubts().stream().findFirst()).orElse("")
                : text;
        String all = Stream.of(
                        job.isPresent() ? "Running" : "",
                        picture.map(seen -> seen.results().tally()).orElse(""),
                        warning)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        remark.setText(LegacyActionTools.escapeMnemonics(all));
        remark.setForeground(warning.isEmpty() ? null : Shade.around(remark).of(Palette.WARNING));
        start.setEnabled(job.isEmpty());
        body().layout(true, true);
    }

    private void guarded(Runnable action) {
        try {
            action.run();
        } catch (ModelException | DeckException fault) {
            onUi(() -> tell(fault.getMessage()));
        }
    }

    private void inJob(String name, Runnable action) {
        Job.create(name, (IProgressMonitor monitor) -> guarded(action)).schedule();
    }

    private void onUi(Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!remark.isDisposed()) {
                    action.run();
                }
            });
        }
    }
}
