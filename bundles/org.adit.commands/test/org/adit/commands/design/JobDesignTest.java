package org.adit.commands.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.adit.commands.Trial;
import org.adit.model.design.JobSummary;
import org.adit.model.design.LinerDesign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plate 0.2 thick under a thrust N alone has the factor of safety σc t/N. */
class JobDesignTest {
    private static final String PLATE = """
structure liner create by-quadrilateral (0,0,0) (1,0,0) (1,1,0) (0,1,0)
structure liner property isotropic 2e10 0 thickness 0.2
structure node fix velocity-x range position-x 0
structure node fix velocity-y velocity-z rotation
""";
    private static final String STRONG = "structure liner property strength-compression 30e6 strength-tension 3e6\n";

    private static String stage(String name, double thrust) {
        return "structure liner design stage-name '" + name + "'\nstructure node apply force (" + -thrust / 2
                + ",0,0) range position-x 1\nmodel solve ratio 1e-8\n";
    }

    private static double[] factors(Trial trial) {
        return trial.then("structure liner list stages").reals("factor-of-safety");
    }

    @Test
    void theWorstStageGovernsAndSurvivesASave(@TempDir Path folder) {
        Trial trial = Trial.in(folder)
                .then(PLATE + STRONG + stage("first", 1e6) + stage("peak", 3e6) + stage("pull", -1e5)
                        + "model save 'job'\nmodel new\nmodel restore 'job'");
        assertArrayEquals(new double[] {6, 2, 6}, factors(trial), 1e-5);
        assertEquals(List.of("no", "yes", "no"), trial.texts("governs"));
        trial.then("structure liner list capacity all-stages");
        assertArrayEquals(new double[] {3e6, 3e6}, trial.reals("thrust"), 10);
        assertEquals(List.of("peak", "peak"), trial.texts("stage-name"));
        trial.then("structure liner list envelope surface-x (0,1,0)");
        assertArrayEquals(new double[] {-3e6, -3e6}, trial.reals("ny-minimum"), 10);
        assertArrayEquals(new double[] {1e5, 1e5}, trial.reals("ny-maximum"), 10);
        assertArrayEquals(new double[] {0, 0}, trial.reals("nx-minimum"), 10);
        assertEquals(2, trial.real("struct.liner.fos.least(struct.find(2))"), 1e-5);
        assertEquals(2, trial.real("struct.liner.fos.stage(struct.find(2))"));
        assertEquals(6, trial.real("struct.liner.fos(struct.find(2))"), 1e-5);
        assertEquals(List.of(), trial.warnings());
    }

    @Test
    void eachStageKeepsTheSectionOfItsTime() {
        Trial trial = Trial.run(PLATE + STRONG + "structure liner property strength-compression 6e6\n"
                + stage("young", 1e6) + STRONG + stage("hard", 3e6));
        assertArrayEquals(new double[] {1.2, 2}, factors(trial), 1e-5);
    }

    @Test
    void partialFactorsReachEarlierStages() {
        Trial trial = Trial.run(PLATE + STRONG + "structure liner property reinforcement 1e-3 0 400e6\n"
                + stage("push", 3e6) + stage("pull", -1e5));
        assertArrayEquals(new double[] {(30e6 * 0.199 + 4e5) / 3e6, 4}, factors(trial), 1e-4);
        trial.then("structure liner design factor-action 1.35 factor-concrete 1.5 factor-steel 1.25");
        assertArrayEquals(new double[] {(20e6 * 0.199 + 3.2e5) / 3e6 / 1.35, 3.2 / 1.35}, factors(trial), 1e-4);
        assertEquals(1.35 * 3e6, trial.reals("thrust")[0], 10);
        assertEquals(3.2 / 1.35, trial.then("structure liner list capacity").reals("factor-of-safety")[0], 1e-4);
    }

    @Test
    void aDeletedElementCountsButLeavesNothingToTheNextWithItsId() {
        Trial trial = Trial.run(PLATE + STRONG + stage("temporary", 4e6) + "structure liner delete\n" + PLATE + STRONG
                + stage("final", 1e6));
        assertArrayEquals(new double[] {1.5, 6}, factors(trial), 1e-5);
        assertArrayEquals(
                new double[] {6, 6},
                trial.then("structure liner list capacity all-stages").reals("factor-of-safety"),
                1e-5);
        assertEquals(
                4,
                JobSummary.of(new LinerDesign(trial.model().structure()))
                        .governing()
                        .size());
    }

    @Test
    void aStrengthGivenLateIsWarnedOfUnlessAllWasKept() {
        String job = stage("peak", 3e6) + stage("rest", 1e6) + STRONG;
        Trial late = Trial.run(PLATE + job);
        assertArrayEquals(new double[] {6}, factors(late), 1e-5);
        assertTrue(late.warnings().getLast().contains("in stage 1 were not kept"));
        Trial kept = Trial.run(PLATE + "structure liner design record all\n" + job);
        assertArrayEquals(new double[] {2, 6}, factors(kept), 1e-5);
        assertArrayEquals(new double[] {6}, factors(kept.then("structure liner design forget")), 1e-5);
        assertEquals(List.of(), kept.warnings());
    }

    /** In pure tension a cracked section carries fr t. */
    @Test
    void fibresCountInEveryStageWithTheConcretesFactor() {
        Trial trial = Trial.run(PLATE
                + "structure liner cmodel assign concrete\nstructure liner property young 2e10 strength-residual 1e6 fracture-energy 100\n"
                + STRONG + stage("weak", -1e5) + "structure liner property strength-residual 2e6\n"
                + stage("strong", -1e5)
                + "model save 'job'\nmodel new\nmodel restore 'job'");
        assertArrayEquals(new double[] {2, 4}, factors(trial), 1e-5);
        assertArrayEquals(new double[] {1, 2}, factors(trial.then("structure liner design factor-concrete 2")), 1e-5);
        assertEquals(List.of(), trial.warnings());
        assertTrue(trial.error("structure liner property strength-residual 4e6\nstructure liner list capacity")
                .contains("above its strength-tension"));
    }

    @Test
    void aStageThatWasNotKeptBetweenOthersIsNamed() {
        Trial trial = Trial.run(
                PLATE + STRONG + "structure liner create by-quadrilateral (0,2,0) (1,2,0) (1,3,0) (0,3,0) id 2\n"
                        + "structure liner property isotropic 2e10 0 thickness 0.2\nstructure node fix velocity rotation range position-y 2 3\n"
                        + stage("kept", 1e6) + "structure liner design record none\n" + stage("lost", 3e6)
                        + "structure liner design record checked\n" + stage("last", 1e6)
                        + "structure liner list capacity all-stages range position-y 0 1");
        assertTrue(trial.warnings().getLast().contains("in stage 2 were not kept"));
    }
}
