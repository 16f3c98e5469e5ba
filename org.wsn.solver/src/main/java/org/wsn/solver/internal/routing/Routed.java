package org.wsn.solver.internal.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/**
 * The routes of a solution in rounds.
 *
 * @param places each candidate's index among the problem's places; -1 for a free point
 */
@SuppressWarnings("ArrayRecordComponent")
public record Routed(Problem problem, int[] places, List<Place> candidates, Routes routes) implements Solution.Details {
    /** Free points are numbered after the problem's places, and trips without a stop are left out. */
    @Override
    public Tour tour(int[] tour) {
        double[] collected = routes.flows().collected();
        int[] numbers = places.clone();
        List<Point> points = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        int base = places.length;
        double perBit = problem.mission().every().orElseThrow() / problem.goodput();
        int sortie = 0;
        for (int position = 0; position < tour.length; position++) {
            int stop = tour[position];
            if (stop == base) {
                continue;
            }
            if (places[stop] < 0) {
                numbers[stop] = problem.places() + points.size();
                points.add(candidates.get(stop).position());
            }
            sortie += position == 0 || tour[position - 1] == base ? 1 : 0;
            stops.add(new Stop(numbers[stop], problem.mission().minSojourn() + perBit * collected[stop], sortie));
        }
        return new Tour(stops, Optional.of(routes.flows().routing(candidate -> numbers[candidate])), points);
    }
}
