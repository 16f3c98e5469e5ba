package org.wsn.solver.internal.run;

import org.wsn.solver.model.Tour;

/**
 * A tour that keeps every limit, as a search holds it.
 *
 * @param owner the model whose candidates its stops are
 * @param length in metres, of all trips together
 * @param details works out its stays or routes
 */
@SuppressWarnings("ArrayRecordComponent")
public record Solution(Object owner, int[] stops, double lifetime, double length, Details details) {
    /** The part of a solution that only its model knows. */
    public interface Details {
        /** As the user gets it. */
        Tour tour(int[] stops);
    }

    public Tour tour() {
        return details.tour(stops);
    }
}
