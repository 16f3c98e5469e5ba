package org.wsn.solver.internal.proof;

import org.wsn.solver.internal.sets.Bits;

/**
 * What pruned nodes have taught: sets of candidates, of each of which a better tour must stop at one. Nearby nodes
 * mostly fail for the same reason, so the few sets that were last of use spare most of their LPs. It serves one thread.
 */
final class NeededSets {
    private static final int KEPT = 64;

    private final long[][] sets = new long[KEPT][];
    private int size;

    void learn(long[] needed) {
        size = Math.min(size + 1, KEPT);
        putFirst(needed, size - 1);
    }

    /** Whether no tour of these candidates can be better. */
    boolean refute(long[] allowed) {
        for (int place = 0; place < size; place++) {
            if (Bits.firstOfBoth(sets[place], allowed) < 0) {
                putFirst(sets[place], place);
                return true;
            }
        }
        return false;
    }

    private void putFirst(long[] set, int vacated) {
        System.arraycopy(sets, 0, sets, 1, vacated);
        sets[0] = set;
    }
}
