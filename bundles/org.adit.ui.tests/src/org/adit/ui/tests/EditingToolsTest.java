package org.adit.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.adit.commands.Outcome;
import org.adit.commands.range.RangeItems;
import org.adit.ui.live.LiveModel;
import org.adit.ui.live.Spotlight;
import org.adit.ui.manual.ManualView;
import org.adit.ui.parts.Views;
import org.adit.ui.refactor.ReferencesView;
import org.adit.ui.workspace.DeckFiles;
import org.adit.ui.workspace.Example;
import org.adit.ui.workspace.OpenDeck;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;

/** Breakpoints, renaming, formatting, the manual and the range under the cursor. */
class EditingToolsTest extends WorkbenchCase {
    private static final String SUM = """
            fish define sum(n)
                local total = 0
                loop local i (1, n)
                    total += i
                endloop
                sum = total
            end
            [io.out(sum(4))]
            """;

    @Test
    void haltsAtABreakpointThatAnUnsavedEditHasMoved() throws IOException, BadLocationException, CoreException {
        OpenDeck deck = Workbench.open(deck(), SUM);
        cursor(deck, "total +=");
        Workbench.command("toggleBreakpoint");
        deck.document().replace(0, 0, "; a new first line\n");
        // The platform touches a new breakpoint's marker at some later time. This is the worst.
        deck.file().findMarkers(IBreakpoint.BREAKPOINT_MARKER, true, 0)[0].setAttribute(IBreakpoint.ENABLED, true);
        Workbench.command("debug");
        IStackFrame[] stack = halted(5);
        Workbench.await("the mark at line 5", () -> breakpointMarks(deck)
                .equals(List.of(deck.document().get().indexOf("        total +="))));
        assertEquals("sum:5 deck.dat:9", stack[0].getName() + " " + stack[1].getName());
        assertEquals("n=4 total=0 i=1", variables(stack[0]));
        assertEquals(0, Workbench.<Integer>ask(model -> model.grid().zones().count()));

        stack[0].getVariables()[1].setValue("100 * n");
        cursor(deck, "total +=");
        Workbench.command("toggleBreakpoint");
        cursor(deck, "endloop");
        Workbench.command("toggleBreakpoint");
        Workbench.command("resume");
        assertEquals("n=4 total=410 i=5", variables(halted(7)[0]));
        Workbench.command("stepOut");
        assertEquals(Outcome.DONE, Workbench.awaitEnd());
        assertEquals("410", LiveModel.get().log().since(0).entries().getLast().text());

        Workbench.command("run");
        assertEquals(Outcome.DONE, Workbench.awaitEnd());
        assertEquals("10", LiveModel.get().log().since(0).entries().getLast().text());
    }

    @Test
    void renamesAcrossFilesAndListsTheReferences() throws IOException, CommandException {
        Path tools = Files.writeString(folder.resolve("tools.fis"), "fish define dig\n  return 1\nend\n");
        OpenDeck deck = Workbench.open(deck(), "program call 'tools'\n[depth = dig] ; dig\n");
        cursor(deck, "dig");
        deck.editor()
                .getSite()
                .getService(IHandlerService.class)
                .executeCommand("org.eclipse.ui.genericeditor.findReferences", null);
        assertEquals(
                List.of("deck.dat:2 uses [depth = dig] ; dig", "tools.fis:1 sets fish define dig"),
                ((ReferencesView) Workbench.page().findView(Views.REFERENCES)).rows());

        Workbench.inDialog("Rename", dialog -> Workbench.within(dialog)
                .filter(Text.class::isInstance)
                .findFirst()
                .ifPresent(field -> ((Text) field).setText("excavate")));
        Workbench.command("rename");
        assertEquals(
                "program call 'tools'\n[depth = excavate] ; dig\n",
                deck.document().get());
        OpenDeck called = OpenDeck.of(DeckFiles.open(Workbench.page(), tools).orElseThrow())
                .orElseThrow();
        called.editor().selectAndReveal(0, 0);
        Workbench.command("format");
        assertEquals(
                "fish define excavate\n    return 1\nend\n", called.document().get());
    }

    @Test
    void opensTheManualAtAWordAndSearchesIt() throws IOException {
        OpenDeck deck = Workbench.open(
                deck(), "zo cr br si 2 2 2\n[a = math.atan2(1, 2)]\nzone delete range cyl\nzone property yung\n");
        Map.of("si ", "zone create brick", "math.at", "math", "yung", "zone property")
                .forEach((word, title) -> {
                    cursor(deck, word);
                    Workbench.command("help");
                    assertEquals(title, manual().text().lines().findFirst().orElseThrow());
                });
        manual().search("zone face skin");
        assertTrue(manual().text().startsWith("zone face skin Commands\n"), manual()::text);
        manual().search("[*no such `words");
        assertTrue(manual().text().strip().endsWith("words: [*no such `words"), manual()::text);
    }

    @Test
    void findsTheRangeUnderTheCursorAndListsProblemsUnfolded() throws IOException {
        Workbench.run(
                deck(),
                COLUMN + "[height = 3]\nzone group 'low' range position-z 0 [height]\nzone list range group 'lwo'\n");
        cursor(OpenDeck.of(Workbench.page().getActiveEditor()).orElseThrow(), "[height]\n");
        Workbench.await("the range", () -> {
            var lit = Spotlight.current();
            return Workbench.answer(runner -> runner.inspect(lit))
                    .map(RangeItems::summary)
                    .equals(Optional.of("3 zones in range"));
        });
        Views.show(Workbench.page(), Views.PROBLEMS, IWorkbenchPage.VIEW_ACTIVATE);
        Workbench.await("the warning as a row of its own", () -> Workbench.within(
                        Workbench.page().getWorkbenchWindow().getShell())
                .anyMatch(control -> control instanceof Tree tree
                        && tree.getItemCount() == 1
                        && tree.getItem(0).getText().contains("'lwo'")));
    }

    @Test
    void theWelcomePageSetsTheExamplesSideBySide() throws IOException {
        Workbench.command("welcome");
        Workbench.idle(300);
        Map<String, Integer> lefts = new HashMap<>();
        Workbench.within(Workbench.page().getWorkbenchWindow().getShell())
                .filter(Label.class::isInstance)
                .forEach(label -> lefts.put(((Label) label).getText(), label.toDisplay(0, 0).x));
        List<Example> examples = Example.all();
        assertTrue(
                lefts.get(examples.get(0).summary()) < lefts.get(examples.get(1).summary()), lefts::toString);
    }

    @Test
    void asksBeforePythonRunsAndRefusesByDefault() throws IOException {
        Files.writeString(folder.resolve("script.py"), "print(1)\n");
        Workbench.open(deck(), "program call 'script.py'\n");
        Workbench.inDialog("Run Python", dialog -> {});
        Workbench.command("run");
        assertEquals(Outcome.WRONG, Workbench.awaitEnd());
        assertTrue(LiveModel.get()
                .run()
                .flatMap(run -> run.firstError())
                .orElseThrow()
                .text()
                .contains("was not allowed"));
    }

    /** The offsets at which the editor shows breakpoints. */
    private static List<Integer> breakpointMarks(OpenDeck deck) {
        IAnnotationModel marks = deck.editor()
                .getDocumentProvider()
                .getAnnotationModel(deck.editor().getEditorInput());
        List<Integer> offsets = new ArrayList<>();
        marks.getAnnotationIterator().forEachRemaining(mark -> {
            if (mark.getType().equals("org.eclipse.debug.core.breakpoint")) {
                offsets.add(marks.getPosition(mark).getOffset());
            }
        });
        return offsets;
    }

    private static ManualView manual() {
        return (ManualView) Workbench.page().findView(Views.MANUAL);
    }

    private static void cursor(OpenDeck deck, String at) {
        Workbench.page().activate(deck.editor());
        deck.editor().selectAndReveal(deck.document().get().indexOf(at), 0);
    }

    /** Waits until the platform knows of a halt at a line, and the editor shows it. */
    private static IStackFrame[] halted(int line) throws DebugException {
        IThread thread =
                DebugPlugin.getDefault().getLaunchManager().getDebugTargets()[0].getThreads()[0];
        Workbench.await("a halt at line " + line, () -> haltedAt(thread) == line);
        Workbench.await(
                "the cursor at line " + line,
                () -> OpenDeck.of(Workbench.page().getActiveEditor())
                                .orElseThrow()
                                .selection()
                                .getStartLine()
                        == line - 1);
        // The platform's views fill meanwhile, so that a fault of theirs reaches the log.
        Workbench.idle(500);
        return thread.getStackFrames();
    }

    /** 0 while the thread runs. */
    private static int haltedAt(IThread thread) {
        try {
            IStackFrame top = thread.getTopStackFrame();
            return top == null ? 0 : top.getLineNumber();
        } catch (DebugException failure) {
            throw new AssertionError(failure);
        }
    }

    private static String variables(IStackFrame frame) throws DebugException {
        List<String> all = new ArrayList<>();
        for (IVariable variable : frame.getVariables()) {
            all.add(variable.getName() + "=" + variable.getValue().getValueString());
        }
        return String.join(" ", all);
    }
}
