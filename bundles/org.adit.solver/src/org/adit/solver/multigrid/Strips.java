package org.adit.solver.multigrid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.adit.solver.parallel.Colouring;
import org.adit.solver.parallel.ThreadPool;

/**
 * The order in which a sweep takes the points of a level. They are cut into strips where a line of the {@link LineOrder} ends, and
 * whole strips are coloured. So the points of a line all have the same neighbours before them, and can share one row.
 */
final class Strips {
    private static final int SHORTEST = 24;
    private static final int LONGEST = 256;
    /** About this many runs of strips are coloured. */
    private static final int RUNS = 256;

    /** The first point of each, and then the count of points. */
    private final int[] starts;

    private final Colouring colouring;
    private final ThreadPool pool;

    /** Takes the neighbours of each point, as rising offsets. */
    Strips(int[][] graph, ThreadPool pool) {
        this.pool = pool;
        starts = cut(graph);
        int count = starts.length - 1;
        int[] stripOf = stripOf();
        int[][] touched = new int[count][];
        pool.over(count, 16, (index, from, to) -> {
            BitSet found = new BitSet(count);
            for (int strip = from; strip < to; strip++) {
                found.clear();
                found.set(strip);
                for (int i = starts[strip]; i < starts[strip + 1]; i++) {
                    for (int offset : graph[i]) {
                        found.set(stripOf[i + offset]);
                    }
                }
                touched[strip] = found.stream().toArray();
            }
        });
        colouring = new Colouring(count, count / RUNS, 1, (strip, other) -> IntStream.of(touched[strip])
                .forEach(other));
    }

    private static int[] cut(int[][] graph) {
        IntStream.Builder starts = IntStream.builder().add(0);
        int start = 0;
        for (int i = 1; i < graph.length; i++) {
            if (i - start >= LONGEST
                    || i - start >= SHORTEST && graph[i] != graph[i - 1] && Arrays.binarySearch(graph[i], -1) < 0) {
                start = i;
                starts.add(start);
            }
        }
        return starts.add(graph.length).build().toArray();
    }

    private int[] stripOf() {
        int[] stripOf = new int[starts[starts.length - 1]];
        for (int strip = 0; strip < starts.length - 1; strip++) {
            Arrays.fill(stripOf, starts[strip], starts[strip + 1], strip);
        }
        return stripOf;
    }

    /** For each point, those of its neighbours that a forward sweep comes to earlier. */
    int[][] earlier(int[][] graph, SharedRows shared) {
        int[] stripOf = stripOf();
        int[][] earlier = new int[graph.length][];
        pool.over(graph.length, Multigrid.CHUNK, (index, from, to) -> {
            OffsetSet found = new OffsetSet(shared);
            for (int i = from; i < to; i++) {
                for (int offset : graph[i]) {
                    int other = stripOf[i + offset];
                    if (other == stripOf[i] ? offset < 0 : colouring.precedes(other, stripOf[i])) {
                        found.add(offset);
                    }
                }
                earlier[i] = found.take();
            }
        });
        return earlier;
    }

    /** Hands out runs of points. */
    void forwards(Colouring.Run run) {
        colouring.work(pool, (from, to, thread) -> run.work(starts[from], starts[to], thread));
    }

    void backwards(Colouring.Run run) {
        colouring.workBackwards(pool, (from, to, thread) -> run.work(starts[from], starts[to], thread));
    }
}
