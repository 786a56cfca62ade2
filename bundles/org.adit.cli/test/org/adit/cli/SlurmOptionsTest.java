package org.adit.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SlurmOptionsTest {
    @Test
    void aTaskInheritsTheTuningButNotWhatDescribesTheLoginNode() {
        List<String> tuning = List.of(
                "-XX:+UseSerialGC",
                "-Xmn48m",
                "-XX:MinHeapFreeRatio=10",
                "-XX:CompileCommand=CompileThresholdScaling,org.adit.solver.kernel.Vector*::*,0.03",
                "-Xlog:disable");
        Stream<String> local = Stream.of(
                "-XX:MaxRAMPercentage=85",
                "-Xms8g",
                "-Xmx60g",
                "-XX:MaxHeapSize=60g",
                "-XX:ActiveProcessorCount=2",
                "-XX:AOTCache=/cache/classes",
                "-XX:SharedArchiveFile=/cache/classes",
                "-javaagent:agent.jar",
                "-Duser.language=de");
        assertEquals(
                tuning,
                SlurmOptions.inherited(Stream.concat(local, tuning.stream()).toList()));
    }
}
