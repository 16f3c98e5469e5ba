package org.wsn.planning.solve;

import java.util.OptionalDouble;
import org.wsn.dsl.model.Itinerary;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;

/** The fixed gateway with a radio of its own, which is what an engineer would install instead of a vehicle. */
public final class Gateway {
    /** The share of a solve's limits that the comparison gets, and the most work. */
    private static final double SHARE = 0.05;

    private static final long MOST_WORK = 2000;

    private Gateway() {}

    /** The lifetime with a gateway at the best place in a tour's reach; nothing if none serves all sensors. */
    public static OptionalDouble lifetime(Itinerary tour, SolveOptions options, StopCondition stop) {
        return tour.problem().network().radio().receiver() == Receiver.SINK
                        && tour.standingClaim().isPresent()
                ? tour.standingClaim().get().fixedSink()
                : Solver.fixedSink(
                        withOwnRadio(tour.problem()), options.withShare(SHARE).withWorkLimit(MOST_WORK), stop);
    }

    /** The same problem with a sink whose own radio hears the sensors. */
    public static Problem withOwnRadio(Problem problem) {
        return problem.with(problem.network().with(problem.network().radio().with(Receiver.SINK)));
    }
}
