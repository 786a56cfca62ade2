package org.adit.commands.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.adit.commands.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cantilever of 2 m under a thrust N and a tip load P has the factor of safety 1 / (N/Np + 2P/Mp). */
class FrameDesignTest {
    private static final String CANTILEVER = """
        structure beam create by-line (0,0,0) (2,0,0) segments 2
        structure beam property young 2e11 poisson 0.25 cross-sectional-area 0.01 moi-y 2e-4 moi-z 5e-4 moi-polar 3e-4
        structure node fix velocity rotation range position-x 0
        """;
    private static final String STRONG = "structure beam property plastic-moment 1e5 plastic-thrust 2e6\n";
    private static final String JOB = stage("first", 2e5, 5e3) + stage("peak", 6e5, 1e4) + stage("back", -1e5, -1e4);

    private static String stage(String name, double thrust, double load) {
        return "structure liner design stage-name '" + name + "'\nstructure node apply force (" + -thrust + ",0,"
                + -load + ") range position-x 2\nmodel solve ratio 1e-8\n";
    }

    private static double[] factors(Trial trial) {
        return trial.then("structure beam list stages").reals("factor-of-safety");
    }

    @ParameterizedTest
    @ValueSource(strings = {"beam", "pile"})
    void theWorstStageGovernsAndSurvivesASave(String kind) {
        Trial trial = Trial.run((CANTILEVER + STRONG + JOB
                        + "model save 'job'\nmodel new\nmodel restore 'job'\nstructure beam list stages")
                .replace("beam", kind));
        assertArrayEquals(new double[] {5, 2, 4}, trial.reals("factor-of-safety"), 1e-5);
        assertEquals(List.of("no", "yes", "no"), trial.texts("governs"));
        trial.then("structure " + kind + " list capacity all-stages");
        assertArrayEquals(new double[] {2, 2.5}, trial.reals("factor-of-safety"), 1e-5);
        assertEquals(List.of("peak", "peak"), trial.texts("stage-name"));
        trial.then("structure " + kind + " list envelope");
        assertArrayEquals(new double[] {-6e5, -6e5}, trial.reals("force-x-minimum"), 1);
        assertArrayEquals(new double[] {1e5, 1e5}, trial.reals("force-x-maximum"), 1);
        assertArrayEquals(new double[] {2e4, 1e4}, trial.reals("moment-y-maximum"), 1);
        assertArrayEquals(new double[] {-2e4, -1e4}, trial.reals("moment-y-minimum"), 1);
        assertEquals(2.5, trial.real("struct." + kind + ".fos.least(struct.find(2))"), 1e-5);
        assertEquals(2, trial.real("struct." + kind + ".fos.stage(struct.find(2))"));
        assertEquals(List.of(), trial.warnings());
    }

    @Test
    void partialFactorsReachEarlierStagesAndDeletedBeams() {
        Trial trial = Trial.run(CANTILEVER + STRONG + JOB);
        factors(trial);
        trial.then("structure liner design factor-action 1.6 factor-steel 1.25");
        assertEquals(2, trial.real("struct.beam.fos(struct.find(1))"), 1e-5);
        assertArrayEquals(new double[] {2.5, 1, 2}, factors(trial.then("structure beam delete")), 1e-5);
        assertEquals(1.6 * 6e5, trial.reals("thrust")[1], 1);
    }

    @Test
    void aStrengthGivenLateIsWarnedOfUnlessAllWasKept() {
        Trial late = Trial.run(CANTILEVER + JOB + STRONG);
        assertArrayEquals(new double[] {4}, factors(late), 1e-5);
        assertTrue(late.warnings().getLast().contains("beam element 1 in stage 1 were not kept"));
        assertArrayEquals(
                new double[] {5, 2, 4},
                factors(Trial.run("structure liner design record all\n" + CANTILEVER + JOB + STRONG)),
                1e-5);
    }

    @Test
    void aMomentAloneIsCheckedWithAWarning() {
        Trial trial = Trial.run(CANTILEVER + "structure beam property plastic-moment 1e5\n" + JOB
                + "model save 'job'\nmodel restore 'job'");
        assertArrayEquals(new double[] {10, 5, 5}, factors(trial), 1e-5);
        assertTrue(trial.warnings().getLast().contains("thrust is not checked"));
    }

    /** One element on two supports has no moment at its ends, and q L²/8 between them. */
    @ParameterizedTest
    @ValueSource(strings = {"(1e4,0)", "(0,1e4)"})
    void aPeakBetweenTheEndsOfALoadedElementCounts(String load) {
        Trial trial = Trial.run(CANTILEVER
                        .replace("segments 2", "segments 1")
                        .replace("velocity rotation range position-x 0", "velocity rotation-x")
                + STRONG + "structure beam apply " + load + "\nmodel solve ratio 1e-8\nstructure beam list capacity");
        assertEquals(0, trial.reals("end")[0]);
        assertEquals(20, trial.reals("factor-of-safety")[0], 1e-4);
        trial.then("structure beam list envelope");
        // A load along +y stretches the +y fibre, and one along +z the +z fibre.
        assertEquals(
                5e3,
                load.startsWith("(0") ? trial.reals("moment-y-maximum")[0] : -trial.reals("moment-z-minimum")[0],
                0.1);
        assertArrayEquals(new double[] {20}, factors(trial.then("structure beam delete")), 1e-4);
    }

    @Test
    void bendingWithoutAStrengthIsSaidToBeLeftOut() {
        Map.of("", "no plastic-moment,", "plastic-moment-z 1e5", "no plastic-moment-y", "plastic-moment-y 1e5", "")
                .forEach((moment, text) -> {
                    List<String> warnings = Trial.run(CANTILEVER + "structure beam property plastic-thrust 2e6 "
                                    + moment + "\n" + stage("only", 2e5, 5e3) + "structure beam list capacity")
                            .warnings();
                    assertEquals(text.isEmpty() ? 0 : 1, warnings.size(), moment);
                    assertTrue(warnings.stream().allMatch(warning -> warning.contains(text)), moment);
                });
    }
}
