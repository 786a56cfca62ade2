package org.adit.solver.stepper;

/**
 * Keeps a large model's process near the size of the model. Each rebuild drops a few huge arrays, and with memory to spare the
 * runtime would rather grow the heap than collect them.
 */
final class Heap {
    private static final int LARGE_GRID = 400_000;
    private static final double SLACK = 1.04;

    private long usedAfterCollection;

    /** Call once the old derived data has been let go. */
    void reclaim(int zones) {
        if (zones >= LARGE_GRID && used() > SLACK * usedAfterCollection) {
            System.gc();
            usedAfterCollection = used();
        }
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
