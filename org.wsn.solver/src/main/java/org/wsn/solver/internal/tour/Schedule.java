package org.wsn.solver.internal.tour;

/**
 * What pays in the proofs of a kind of mission. It changes how soon they end, and never what they prove.
 *
 * @param headStart the work that the proof by insertion does before the heuristics start, since a few dives often end it
 * @param setsWait the same before the proof by sets
 * @param setsShare that proof's work beside the other's, where it is promising
 * @param bestFirst whether a dive ends at its first leaf, so that the best bound is next. That takes fewer nodes, and
 *     pays where resuming one costs no more than backtracking to it.
 * @param hopeless the gap past which no proof is in sight
 * @param trial the work after which the proofs yield to the heuristics if none is
 */
public record Schedule(
        double headStart, double setsWait, double setsShare, boolean bestFirst, double hopeless, double trial) {
    /** Among so few candidates, a proof always has a chance. */
    public static final double FEW = 40;
}
