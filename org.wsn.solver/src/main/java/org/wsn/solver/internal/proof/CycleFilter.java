package org.wsn.solver.internal.proof;

import java.util.Arrays;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.travel.Legs;

/**
 * Finds the candidates that lie on a cycle of legal legs through the base. A candidate behind a cut vertex does not,
 * since the sink would have to stop at that vertex twice. Tours of one stop are no cycles, and are tried before any
 * search.
 */
final class CycleFilter {
    private final Legs legs;
    private final int[] path;

    /** For each depth: the vertices found under the one on the path, and their neighbours. */
    private final long[][] under;

    private final long[][] touched;

    CycleFilter(Legs legs) {
        this.legs = legs;
        path = new int[legs.base() + 2];
        under = new long[path.length][];
        touched = new long[path.length][];
    }

    /** The allowed candidates that can share a cycle with the base and the required ones. It may lack required ones. */
    long[] onCycles(long[] allowed, long[] required) {
        long[] unseen = allowed.clone();
        long[] kept = legs.set();
        long[] above = legs.set();
        int depth = 0;
        enter(0, legs.base());
        while (true) {
            int next = Bits.firstOfBoth(legs.neighbours(path[depth]), unseen);
            if (next >= 0) {
                Bits.remove(unseen, next);
                Bits.add(above, path[depth]);
                enter(++depth, next);
                continue;
            }
            if (depth == 0) {
                return kept;
            }
            long[] branch = under[depth];
            Bits.remove(above, path[--depth]);
            if (depth > 0 && Bits.firstOfBoth(touched[depth + 1], above) >= 0) {
                Bits.addAll(under[depth], branch);
                Bits.addAll(touched[depth], touched[depth + 1]);
            } else if (depth == 0 && Bits.count(branch) > 1 && Bits.containsAll(branch, required)) {
                Bits.addAll(kept, branch);
            }
        }
    }

    private void enter(int depth, int vertex) {
        if (under[depth] == null) {
            under[depth] = legs.set();
            touched[depth] = legs.set();
        }
        path[depth] = vertex;
        Arrays.fill(under[depth], 0);
        Bits.add(under[depth], vertex);
        System.arraycopy(legs.neighbours(vertex), 0, touched[depth], 0, touched[depth].length);
    }
}
