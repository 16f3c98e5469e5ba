package org.wsn.planning.solve;

import java.util.ArrayList;
import java.util.List;
import org.wsn.dsl.model.Itinerary;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** Moves free stops to places with fewer digits, where the tour stays valid and is no worse for it. */
final class RoundPlaces {
    /** Places are rounded to so many steps in a metre. */
    private static final double STEPS = 10;
    /** Each try checks the whole tour, so the free stops times the sensors must be no more than this. */
    private static final long MOST_WORK = 10_000;

    private RoundPlaces() {}

    static Answer of(Answer answer, PlanChecker checker) {
        Problem problem = answer.problem();
        Plan plan = answer.plan();
        int points = plan.tour().map(tour -> tour.points().size()).orElse(0);
        if (points == 0
                || (long) points * problem.network().size() > MOST_WORK
                || plan.credit().finder() == Credit.Source.START) {
            return answer;
        }
        Itinerary found = answer.tour().orElseThrow();
        Tour tour = found.tour();
        for (int i = 0; i < points; i++) {
            List<Point> moved = new ArrayList<>(tour.points());
            double x = Math.rint(moved.get(i).x() * STEPS) / STEPS + 0.0;
            double y = Math.rint(moved.get(i).y() * STEPS) / STEPS + 0.0;
            double z = problem.floor().height(x, y);
            if (!Double.isNaN(z) && !moved.contains(new Point(x, y, z))) {
                moved.set(i, new Point(x, y, z));
                Tour rounded = checker.untilEmpty(new Tour(tour.stops(), tour.routing(), moved));
                Audit audit = checker.check(rounded);
                boolean asGood = problem.mission().objective().score(rounded.lifetime(), audit.length())
                        >= found.score() - 1e-12 * Math.abs(found.score());
                tour = audit.valid()
                                && asGood
                                && rounded.lifetime() <= plan.bound().orElse(Double.POSITIVE_INFINITY)
                        ? rounded
                        : tour;
            }
        }
        Plan tidy = plan.with(tour, checker.check(tour).length());
        return new Answer(problem, tidy, Itinerary.of(problem, tidy, checker));
    }
}
