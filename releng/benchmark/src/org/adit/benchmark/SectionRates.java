package org.adit.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The time of a liner's step: elastic against the last release, and each layered section against the elastic one. */
final class SectionRates {
    private static final int CELLS = Integer.getInteger("adit.cells", 30);
    /** The two releases take turns, so that each pair meets the machine in one state. */
    private static final int ROUNDS = 11;

    /** The timed cycles come in batches, and the fastest counts, since other work on the machine only adds time. */
    private static final int BATCHES = 10;

    /** A layered section is up to twenty times as slow, so its slab has half the cells each way. */
    private static final int LAYERED_CELLS = CELLS / 2;

    /** A clamped slab, bent until much of it yields. The first cycles warm the compiler up, and as many more are timed. */
    private static final String SLAB = """
            structure liner create by-quadrilateral (0,0,0) (4,0,0) (4,4,0) (0,4,0) size %d %d cross-diagonal
            %s
            structure liner property young 30e9 poisson 0.2 thickness 0.3
            structure node fix velocity rotation range position (0.01,0.01,-1) (3.99,3.99,1) not
            structure liner apply 4e5
            model cycle %d
            """;

    private SectionRates() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path now = bench.root.resolve("adit");
        Optional<Path> previous = PreviousRelease.prepare(bench);
        List<Double> times = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            times.add(micros(bench, now, "", CELLS, 2000));
            ratios.add(
                    previous.isPresent()
                            ? times.getLast() / micros(bench, previous.get(), "", CELLS, 2000)
                            : Double.NaN);
        }
        Collections.sort(times);
        Collections.sort(ratios);
        double elastic = times.get(ROUNDS / 2);
        bench.say(
                "%d elastic or %d layered liner elements; microseconds an element and cycle",
                4 * CELLS * CELLS, 4 * LAYERED_CELLS * LAYERED_CELLS);
        bench.say(
                "%-20s %6.3f  %.2f times the time of %s (median of %d pairs, %.2f to %.2f)",
                "elastic",
                elastic,
                ratios.get(ROUNDS / 2),
                PreviousRelease.COMMIT,
                ROUNDS,
                ratios.getFirst(),
                ratios.getLast());
        Map<String, String> materials = new LinkedHashMap<>();
        materials.put("von-mises", "strength-yield 5e6");
        materials.put("mohr-coulomb", "cohesion 7.5e6 friction 37 tension 3e6");
        materials.put(
                "concrete",
                "strength-compression 30e6 strength-tension 3e6 fracture-energy 100 reinforcement 2e-3 0.1 435e6 reinforcement 2e-3 -0.1 435e6");
        for (Map.Entry<String, String> material : materials.entrySet()) {
            double time = micros(
                    bench,
                    now,
                    "structure liner cmodel assign " + material.getKey() + "\nstructure liner property "
                            + material.getValue(),
                    LAYERED_CELLS,
                    600);
            bench.say("%-20s %6.2f  %.1f times the elastic time", material.getKey(), time, time / elastic);
        }
    }

    private static double micros(Bench bench, Path script, String material, int cells, int cycles)
            throws IOException, InterruptedException {
        int batch = cycles / BATCHES;
        String deck = SLAB.formatted(cells, cells, material, cycles) + ("model cycle " + batch + "\n").repeat(BATCHES);
        double seconds = bench.adit(script, deck)
                .all("\"seconds\":")
                .skip(1)
                .limit(BATCHES)
                .min()
                .orElseThrow();
        return 1e6 * seconds / (4.0 * cells * cells * batch);
    }
}
