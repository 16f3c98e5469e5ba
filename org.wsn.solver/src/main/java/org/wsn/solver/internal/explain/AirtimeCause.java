package org.wsn.solver.internal.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.model.Airtime;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;

/** Finds out whether time on the air is why a mission in rounds has no tour, and which rates admit one. */
final class AirtimeCause {
    /** The least share of the rates that is tried, and the halvings of its logarithm, which end within 4%. */
    private static final double LEAST = 1e-4;

    private static final int HALVINGS = 8;

    private AirtimeCause() {}

    /** The rates to blame, and whatever else must change with them; nothing if the radios are not the cause. */
    static Optional<List<Infeasibility>> of(Problem wanted, Clock clock) {
        Problem problem = wanted.with(wanted.mission().withoutMinLifetime());
        Network network = problem.network();
        if (!Airtime.of(problem).isLimited() || (!problem.equals(wanted) && Causes.hasTour(problem, clock))) {
            return Optional.empty();
        }

        Problem free = new Problem(
                network.withEach(sensor -> sensor.withBuffer(Double.POSITIVE_INFINITY)),
                Causes.unlimited(problem.mission()));
        boolean blamed = problem.goodput() < network.radio().goodput()
                || (!Causes.hasTour(free, clock) && Causes.hasTour(silent(free), clock))
                || Causes.hasTour(silent(problem), clock);
        if (!blamed) {
            return Optional.empty();
        }
        boolean alone = Causes.hasTour(scaled(problem, LEAST), clock);
        // A vehicle without limits ignores the period, which slowed uploads may fill by themselves.
        double filled = problem.uploadTime() / problem.mission().every().orElseThrow();
        boolean overfull = filled >= 1 && problem.goodput() < network.radio().goodput();
        if (!alone && (!Causes.hasTour(scaled(free, LEAST), clock) || (!overfull && Causes.hasTour(free, clock)))) {
            return Optional.empty();
        }
        double share = Math.min(largestShare(alone ? problem : free, clock), overfull && !alone ? 0.5 / filled : 1);
        return Optional.of(Stream.concat(
                        Stream.of(new Infeasibility(
                                Infeasibility.Limit.AIRTIME, network.dataRate(), share * network.dataRate(), 0)),
                        alone ? Stream.empty() : Causes.besidesAirtime(scaled(wanted, share), clock).stream())
                .toList());
    }

    private static double largestShare(Problem problem, Clock clock) {
        double low = LEAST;
        double high = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = Math.sqrt(low * high);
            boolean admits = Causes.hasTour(scaled(problem, middle), clock);
            low = admits ? middle : low;
            high = admits ? high : middle;
        }
        return low;
    }

    private static Problem scaled(Problem problem, double share) {
        return problem.with(problem.network().withEach(sensor -> sensor.withRate(share * sensor.rate())));
    }

    private static Problem silent(Problem problem) {
        return problem.with(problem.network().with(problem.network().radio().withoutAirtimeLimits()));
    }
}
