package org.wsn.solver.internal.search;

import java.util.List;
import org.wsn.solver.internal.prepare.Instance;
import org.wsn.solver.internal.tours.Incumbent;

/** The two proofs of one search, by insertion and by sets. Each covers all tours, so the better bound holds. */
final class Proofs {
    private final Frontier byInsertion;
    private final Frontier bySets;
    private volatile boolean setsFailed;

    Proofs(Instance instance, Incumbent incumbent) {
        Node root = Node.through(new int[0], instance.usable());
        byInsertion = new Frontier(root, incumbent);
        bySets = new Frontier(root, incumbent);
    }

    void advance(InsertionDive dive, int budget) {
        Node node = byInsertion.take();
        if (node != null) {
            byInsertion.replace(node, dive.run(node, budget));
        }
    }

    void advance(SetDive dive, int budget) {
        Node node = setsFailed ? null : bySets.take();
        if (node != null) {
            List<Node> rest = dive.run(node, budget);
            // The failure must be known before the node closes, and is read after the frontier for the same reason.
            if (dive.failed()) {
                setsFailed = true;
            }
            bySets.replace(node, rest);
        }
    }

    boolean finished() {
        return byInsertion.exhausted() || (bySets.exhausted() && !setsFailed);
    }

    /** An upper limit on the tours that are still open. */
    double bound() {
        double sets = bySets.bound();
        return setsFailed ? byInsertion.bound() : Math.min(sets, byInsertion.bound());
    }
}
