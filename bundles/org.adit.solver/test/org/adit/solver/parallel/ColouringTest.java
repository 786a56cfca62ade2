package org.adit.solver.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColouringTest {
    private static Colouring colour(int[][] points, int longest, int grain) {
        return new Colouring(points.length, longest, grain, (item, point) -> IntStream.of(points[item])
                .forEach(point));
    }

    /** With few points there are hundreds of colours, with many only a few. */
    @ParameterizedTest
    @ValueSource(ints = {5, 3_000, 200_000})
    void eachItemComesOnceAndRunsOfAColourNeverMeet(int pointCount) {
        Random random = new Random(pointCount);
        int[][] points = new int[1001][];
        Arrays.setAll(points, item -> random.ints(4, 0, pointCount).toArray());
        Colouring colouring = colour(points, 64, 4);
        List<Integer> order = new ArrayList<>();
        for (Colouring.Span[] colour : colouring.colours) {
            int[] owner = new int[pointCount];
            for (Colouring.Span run : colour) {
                assertEquals(0, run.from() % 4);
                for (int item = run.from(); item < run.to(); item++) {
                    order.add(item);
                    for (int point : points[item]) {
                        assertTrue(owner[point] == 0 || owner[point] == run.to(), "point " + point);
                        owner[point] = run.to();
                    }
                }
            }
        }
        assertArrayEquals(
                IntStream.range(0, points.length).toArray(),
                order.stream().mapToInt(Integer::intValue).sorted().toArray());
        for (int k = 1; k < order.size(); k++) {
            assertTrue(colouring.precedes(order.get(k - 1), order.get(k)));
        }
    }

    /** 16 wedges of 64 cells each, numbered along the axis, which they all touch. */
    @Test
    void wedgesAroundAnAxisAreSharedOut() {
        int[][] points = new int[16 * 64][];
        Arrays.setAll(points, item -> new int[] {item % 64, item % 64 + 1});
        for (Colouring.Span[] colour : colour(points, 64, 1).colours) {
            assertTrue(colour.length >= 4, colour.length + " runs");
        }
    }
}
