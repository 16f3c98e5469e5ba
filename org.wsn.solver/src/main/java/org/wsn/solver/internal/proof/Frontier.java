package org.wsn.solver.internal.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.internal.run.Incumbent;

/** The open nodes of one proof, shared by all threads. The best bound is taken first, so the global bound falls. */
final class Frontier {

    /** With nodes of more bytes than this waiting, the newest are taken first, which keeps memory nearly flat. */
    private static final long CROWDED = 128L << 20;

    /** With more than this, the proof is given up, and its bound stays as it is. */
    private static final long FULL = 160L << 20;

    private final Incumbent incumbent;
    private final PriorityQueue<Subproblem> waiting =
            new PriorityQueue<>((a, b) -> Double.compare(promise(b), promise(a)));
    private final Deque<Subproblem> overflow = new ArrayDeque<>();
    private final List<Subproblem> active = new ArrayList<>();
    private long bytes;

    /** The best score that the nodes promised which were dropped for lack of room. */
    private double abandoned = Double.NEGATIVE_INFINITY;

    Frontier(Subproblem root, Incumbent incumbent) {
        this.incumbent = incumbent;
        waiting.add(root);
        bytes = root.bytes();
    }

    private double promise(Subproblem node) {
        return incumbent.score(node.bound, node.metres);
    }

    /** The next node, which stays open until it is replaced; null if none is waiting. */
    synchronized @Nullable Subproblem take() {
        while (!waiting.isEmpty() || !overflow.isEmpty()) {
            Subproblem node = overflow.isEmpty() ? waiting.remove() : overflow.pop();
            bytes -= node.bytes();
            if (!incumbent.prunes(node.bound, node.metres)) {
                active.add(node);
                return node;
            }
        }
        return null;
    }

    /** Closes a node that was taken, and opens what is left of it, deepest first. */
    synchronized void replace(Subproblem node, List<Subproblem> rest) {
        active.remove(node);
        for (Subproblem open : rest) {
            bytes += open.bytes();
        }
        if (bytes > FULL || isAbandoned()) {
            waiting.addAll(rest);
            abandoned = Math.max(bound(), -Double.MAX_VALUE);
            waiting.clear();
            overflow.clear();
            bytes = 0;
        } else if (bytes < CROWDED) {
            waiting.addAll(rest);
        } else {
            for (int i = rest.size() - 1; i >= 0; i--) {
                overflow.push(rest.get(i));
            }
        }
    }

    /** Whether there is room for more nodes to wait by their bounds. */
    synchronized boolean hasRoom() {
        return overflow.isEmpty() && bytes < CROWDED / 2;
    }

    synchronized boolean exhausted() {
        return waiting.isEmpty() && overflow.isEmpty() && active.isEmpty() && !isAbandoned();
    }

    /** Whether it has run out of room, so that further turns are of no use. */
    synchronized boolean isAbandoned() {
        return abandoned > Double.NEGATIVE_INFINITY;
    }

    /** An upper limit on the score of the tours that are still open. */
    synchronized double bound() {
        double most = waiting.isEmpty() ? abandoned : Math.max(abandoned, promise(waiting.element()));
        for (Collection<Subproblem> nodes : List.of(overflow, active)) {
            for (Subproblem node : nodes) {
                most = Math.max(most, promise(node));
            }
        }
        return most;
    }
}
