package org.adit.presentation.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.adit.io.scene.Cells;
import org.adit.io.scene.ItemKind;
import org.adit.io.scene.Plot;
import org.adit.io.scene.Scene;
import org.adit.io.scene.Scenes;
import org.adit.io.scene.StageChange;
import org.adit.model.quantity.Family;
import org.adit.presentation.DeckRun;
import org.junit.jupiter.api.Test;

class StageChangeTest {
    /** With ν = 0 and E = 1 GPa a column strains by 1e-3 for each MPa, and a bar of E A = 1 GN as much for each MN. */
    private static final String COLUMN_AND_BAR = """
            model new
            model large-strain off
            zone create brick size 1 1 4
            zone cmodel assign elastic
            zone property young 1e9 poisson 0
            zone gridpoint fix velocity range position-z 0
            zone face apply stress-normal -%1$de6 range position-z 4
            structure beam create by-line (3,0,0) (3,0,4) segments 2
            structure beam property young 1e9 poisson 0 cross-sectional-area 1 moi-y 1 moi-z 1 moi-polar 1
            structure node fix velocity rotation range position-z 0
            structure node apply force (0,0,-%1$de6) range position-z 4
            model solve ratio 1e-9
            """;

    @Test
    void theDeformedShapeOfADifferenceIsTheMovementSinceItsBase() {
        var plot = new Plot();
        plot.add(ItemKind.ZONE);
        plot.add(ItemKind.STRUCTURE_BEAM);
        var change = new StageChange(DeckRun.run(COLUMN_AND_BAR.formatted(1)).model(), "1 MPa");
        Scene scene =
                Scenes.take(DeckRun.run(COLUMN_AND_BAR.formatted(3)).model(), plot, List.of(), Optional.of(change));
        for (Family family : List.of(Family.ZONE, Family.BEAM)) {
            Cells cells = scene.layer(family).orElseThrow().cells();
            for (int vertex = 0; vertex < cells.vertexCount(); vertex++) {
                double height = cells.position(vertex, 0).z() + scene.centre().z();
                assertEquals(-2e-3 * height, cells.displacement(vertex).z(), 1e-7);
            }
        }
        assertEquals(List.of("minus 1 MPa"), scene.notes());
    }
}
