package org.wsn.tests.benchmark;

import org.wsn.formats.generate.Layout;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Case;

/** Rounds of hundreds of sensors, for which there is seldom a proof. */
final class LargeRounds {
    private LargeRounds() {}

    static void known(Benchmark benchmark) {
        Benchmark.heading("Case", "Lifetime over the known tour's", "Bound over the known tour's", "Found after (s)");
        Case.in("large/").stream()
                .filter(known -> benchmark.includes(known.name()))
                .forEach(known -> {
                    Plan plan = Solver.solve(known.problem(), benchmark.options());
                    Result result = Result.of(plan);
                    benchmark.require(
                            !result.isRefutedBy(known.lifetime()), known + " has a bound under its known tour");
                    Benchmark.row(
                            known,
                            result.lifetime() / known.lifetime(),
                            result.bound() / known.lifetime(),
                            Benchmark.seconds(plan.credit().foundAfter()));
                });
    }

    /** Every tour is still allowed once the limit has doubled, so any loss is the search's. */
    static void doubling(Benchmark benchmark) {
        Benchmark.heading("Network", "Lifetime with twice the maxTour, over that with this one");
        for (int seed = 1; seed <= 10; seed++) {
            Layout layout = seed % 4 < 2 ? Layout.UNIFORM : Layout.CLUSTERED;
            Receiver receiver = Receiver.values()[seed % 2];
            String name = Benchmark.name(layout, receiver, 200 + 100 * seed, 200, seed);
            if (benchmark.includes(name)) {
                Problem problem = Benchmark.inRounds(Benchmark.generate(layout, receiver, 200 + 100 * seed, 200, seed));
                double once =
                        Solver.solve(problem, benchmark.options()).lifetime().orElse(0);
                Benchmark.row(
                        name,
                        Solver.solve(problem.with(problem.mission().withMaxTour(400)), benchmark.options())
                                        .lifetime()
                                        .orElse(0)
                                / once);
            }
        }
    }
}
