package org.adit.solver.multigrid;

import java.util.Arrays;

/** Collects the neighbours of a point as rising offsets from its own number, which repeat from point to point on a regular grid. */
final class OffsetSet {
    private final SharedRows shared;
    private int[] offsets = new int[32];
    private int count;
    private int[] added = {};
    private int[] taken;

    OffsetSet(SharedRows shared) {
        this.shared = shared;
        taken = shared.share(added);
    }

    void add(int offset) {
        offsets = count == offsets.length ? Arrays.copyOf(offsets, 2 * count) : offsets;
        offsets[count++] = offset;
    }

    /** Returns them as a shared row, without 0 and repeats, and starts afresh. */
    int[] take() {
        if (!Arrays.equals(offsets, 0, count, added, 0, added.length)) {
            added = Arrays.copyOf(offsets, count);
            Arrays.sort(offsets, 0, count);
            int distinct = 0;
            for (int k = 0; k < count; k++) {
                if (offsets[k] != 0 && (distinct == 0 || offsets[distinct - 1] != offsets[k])) {
                    offsets[distinct++] = offsets[k];
                }
            }
            taken = shared.share(Arrays.copyOf(offsets, distinct));
        }
        count = 0;
        return taken;
    }
}
