package org.adit.solver.parallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts items into runs and colours the runs so that two of one colour touch no common point. Colours are worked one after
 * another, so each point receives its sums in the same order for any number of threads.
 *
 * <p>Long runs keep their data in the cache, but may all meet, as those around the axis of a cylinder do. The runs of a colour that has
 * too few to share out are therefore cut shorter and coloured again.
 */
public final class Colouring {
    /** Names the points that an item writes to. */
    @FunctionalInterface
    public interface Footprint {
        void visit(int item, IntConsumer point);
    }

    @FunctionalInterface
    public interface Run {
        void work(int from, int to, int thread);
    }

    record Span(int from, int to) {
        Stream<Span> cut(int length) {
            return IntStream.iterate(from, at -> at < to, at -> at + length)
                    .mapToObj(at -> new Span(at, Math.min(to, at + length)));
        }
    }

    /** A colour with fewer runs is cut again, each run into {@link #PIECES}. */
    private static final int ENOUGH = 4;

    private static final int PIECES = 4;

    final List<Span[]> colours = new ArrayList<>();

    private final int grain;
    /** For each grain of items. */
    private final int[] colourOf;

    /** Runs have at most {@code longest} items, and start at multiples of {@code grain}. */
    public Colouring(int items, int longest, int grain, Footprint footprint) {
        this.grain = grain;
        colourOf = new int[Math.ceilDiv(items, grain)];
        Palette palette = new Palette(footprint);
        List<Span> waiting = List.of(new Span(0, items));
        for (int grains = Math.max(1, longest / grain); !waiting.isEmpty(); grains = Math.ceilDiv(grains, PIECES)) {
            int length = grains * grain;
            List<Span> runs = waiting.stream().flatMap(span -> span.cut(length)).toList();
            waiting = new ArrayList<>();
            for (List<Span> colour : palette.colour(runs)) {
                if (colour.size() >= ENOUGH || grains == 1) {
                    add(colour);
                } else {
                    waiting.addAll(colour);
                }
            }
            waiting.sort((one, other) -> one.from - other.from);
        }
    }

    private void add(List<Span> colour) {
        for (Span run : colour) {
            Arrays.fill(colourOf, run.from / grain, Math.ceilDiv(run.to, grain), colours.size());
        }
        colours.add(colour.toArray(Span[]::new));
    }

    /** Of two items that touch a common point, true if {@link #work} comes to the first one first. */
    public boolean precedes(int item, int other) {
        int order = colourOf[item / grain] - colourOf[other / grain];
        return order == 0 ? item < other : order < 0;
    }

    public void work(ThreadPool pool, Run run) {
        for (Span[] runs : colours) {
            work(pool, runs, run);
        }
    }

    /** Takes the colours in the opposite order. */
    public void workBackwards(ThreadPool pool, Run run) {
        for (Span[] runs : colours.reversed()) {
            work(pool, runs, run);
        }
    }

    private static void work(ThreadPool pool, Span[] runs, Run run) {
        pool.run(runs.length, (i, thread) -> run.work(runs[i].from, runs[i].to, thread));
    }

    /** Gives each run the first colour that none of its points has, 64 colours at a time: a bit each. */
    private static final class Palette implements IntConsumer {
        private final Footprint footprint;
        private long[] taken = new long[0];
        /** Those of the run in hand, with repeats. */
        private int[] points = new int[64];

        private int count;

        Palette(Footprint footprint) {
            this.footprint = footprint;
        }

        List<List<Span>> colour(List<Span> runs) {
            List<List<Span>> found = new ArrayList<>();
            for (List<Span> waiting = runs; !waiting.isEmpty(); ) {
                int first = found.size();
                List<Span> left = new ArrayList<>();
                Arrays.fill(taken, 0);
                for (Span run : waiting) {
                    int bit = take(run);
                    if (bit < Long.SIZE && first + bit == found.size()) {
                        found.add(new ArrayList<>());
                    }
                    (bit < Long.SIZE ? found.get(first + bit) : left).add(run);
                }
                waiting = left;
            }
            return found;
        }

        /** Marks the run's points with the first free bit and returns its place; 64 if none is free. */
        private int take(Span run) {
            count = 0;
            long free = -1;
            for (int item = run.from; item < run.to && free != 0; item++) {
                int known = count;
                footprint.visit(item, this);
                for (int k = known; k < count; k++) {
                    free &= ~taken[points[k]];
                }
            }
            for (int k = 0; k < count; k++) {
                taken[points[k]] |= Long.lowestOneBit(free);
            }
            return Long.numberOfTrailingZeros(free);
        }

        @Override
        public void accept(int point) {
            if (point >= taken.length) {
                taken = Arrays.copyOf(taken, point + point / 2 + 1);
            }
            if (count == points.length) {
                points = Arrays.copyOf(points, 2 * count);
            }
            points[count++] = point;
        }
    }
}
