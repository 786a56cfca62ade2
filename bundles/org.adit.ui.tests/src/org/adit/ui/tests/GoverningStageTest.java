package org.adit.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import org.adit.ui.chart.Graph;
import org.adit.ui.design.CapacityView;
import org.adit.ui.parts.Views;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

/** A plate 0.2 thick of 30 MPa bears 3 MN/m twice over, and is then relieved to 1 MN/m. */
class GoverningStageTest extends WorkbenchCase {
    private static final String JOB = """
            model new
            model large-strain off
            structure liner create by-quadrilateral (0,0,0) (1,0,0) (1,1,0) (0,1,0)
            structure liner property isotropic 2e10 0 thickness 0.2 strength-compression 30e6 strength-tension 3e6
            structure node fix velocity-x range position-x 0
            structure node fix velocity-y velocity-z rotation
            structure liner design stage-name 'peak'
            structure node apply force (-1.5e6,0,0) range position-x 1
            model solve ratio 1e-8
            structure liner design stage-name 'rest'
            structure node apply force (-0.5e6,0,0) range position-x 1
            model solve ratio 1e-8
            """;

    private static boolean shows(Graph graph, double thrust) {
        var series = graph.chart().getSeriesSet().getSeries();
        return series.length > 1
                && Arrays.stream(series[1].getYSeries()).allMatch(value -> Math.abs(value / thrust - 1) < 1e-4);
    }

    /** A cantilever 2 m long under 100 kN at its tip takes half of its plastic moment. The model has no liner. */
    @Test
    void theCapacityViewNamesTheLeastFactorOfTheBeams() throws IOException {
        Workbench.run(deck(), """
                model new
                model large-strain off
                structure beam create by-line (0,0,0) (2,0,0)
                structure beam property young 2e11 poisson 0.3 cross-sectional-area 0.01 moi-y 1e-4 moi-z 1e-4 moi-polar 1e-4 plastic-moment 4e5
                structure node fix velocity rotation range position-x 0
                structure node apply force (0,0,-1e5) range position-x 2
                model solve ratio 1e-8
                """);
        Composite body = Workbench.view(Views.CAPACITY, CapacityView.class).body();
        Workbench.await("the beam's factor", () -> Workbench.within(body)
                .anyMatch(control -> control instanceof Label label
                        && label.getText().equals("Least of the beams over all stages: 2 in element 1, stage 1")));
    }

    @Test
    void theCapacityViewShowsTheGoverningStageOrThePresentState() throws IOException {
        Workbench.run(deck(), JOB);
        Graph graph = Workbench.view(Views.CAPACITY, CapacityView.class).graph();
        Combo span = Workbench.widgets(Views.CAPACITY, Combo.class).get(1);
        Workbench.choose(span, "present state");
        Workbench.await("the present thrust", () -> shows(graph, 1e6));
        Workbench.choose(span, "all stages");
        Workbench.await("the governing thrust", () -> shows(graph, 3e6));
        assertTrue(Workbench.widgets(Views.CAPACITY, Label.class).stream()
                .anyMatch(label -> label.getText().contains("stage 1 (peak)")));
    }
}
