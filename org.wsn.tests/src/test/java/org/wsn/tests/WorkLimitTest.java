package org.wsn.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.solver.Method;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Status;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Shell;

/** Under a limit on work a solve repeats, so its quality can be held to a figure on any machine. */
class WorkLimitTest {
    /** A uniform field of 4 by 3, with the base in its middle. */
    private static Problem field(int sensors, int width, int seed, String settings, String mission) {
        SplittableRandom random = new SplittableRandom(seed);
        String nodes = IntStream.range(0, sensors)
                .mapToObj(j -> String.format(
                        Locale.ROOT,
                        "node n%d at (%.1f, %.1f)",
                        j,
                        width * random.nextDouble(-0.5, 0.5),
                        width * random.nextDouble(-0.375, 0.375)))
                .collect(joining("\n"));
        return Case.problem("network n { base at (0, 0) " + settings + nodes + " mission m { " + mission + " } }");
    }

    private static List<Object> answer(Plan plan) {
        return List.of(plan.status(), plan.ending(), plan.tour(), plan.bound(), plan.lengthBound(), plan.fixedSink());
    }

    /** The second run is held up at each report, as on a busy machine, so its reports come at other points of the search. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SEARCH | 250 | 200  | ''                                   | maxTour 350 m
            SEARCH | 150 | 160  | ''                                   | minLifetime 12 d
            MILP   | 20  | 90   | ''                                   | maxTour 200 m
            SEARCH | 400 | 300  | radio { receiver sink }              | every 6 h  maxTour 400 m
            SEARCH | 80  | 250  | radio { range 45 m }                 | every 6 h  speed 5 m/s  maxTour 300 m  sorties 4  endurance 150 s
            SEARCH | 80  | 250  | radio { range 45 m  receiver sink }  | every 6 h  maxTour 300 m  stopAt anywhere
            SEARCH | 200 | 3000 | sensors { noRelay }                  | every 9 d  speed 9 m/s  minLifetime 1 h
            """)
    void oneThreadGivesTheSamePlanAndBoundOnEveryRun(
            Method method, int sensors, int width, String settings, String mission) {
        Problem problem = field(sensors, width, 1, settings, mission);
        SolveOptions options = SolveOptions.defaults().withMethod(method).withWorkLimit(300);
        Plan first = Solver.solve(problem, options);
        Plan second = Solver.solve(problem, options, StopCondition.NEVER, state -> LockSupport.parkNanos(60_000_000));
        assertThat(first.status()).isEqualTo(Status.FEASIBLE);
        assertThat(answer(second)).isEqualTo(answer(first));
    }

    /** The known tours were found by another program. */
    @ParameterizedTest
    @CsvSource({"large_sink_300, 0.98", "large_node_600, 0.96", "large_sink_1200, 1.05"})
    void largeRoundsComeCloseToTheKnownTours(String name, double share) {
        Case known = Case.in("large/").stream()
                .filter(each -> each.name().endsWith(name))
                .findFirst()
                .orElseThrow();
        assertThat(lifetime(known.problem(), 2500)).isGreaterThan(share * known.lifetime());
    }

    /** The days are the best that solves of 10 s on two threads found. The mean of three fields evens out luck. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radio { range 45 m }                | every 6 h  speed 5 m/s  maxTour 300 m  sorties 4  endurance 150 s | 114.10 | 96.45 | 96.45 | 0.97
            radio { range 45 m  receiver sink } | every 6 h  maxTour 300 m  stopAt anywhere                          | 84.71  | 80.24 | 78.97 | 0.88
            """)
    void sortiesAndFreeStopsComeCloseToLongSolves(
            String settings, String mission, double one, double two, double three, double share) {
        double[] days = {one, two, three};
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(i -> lifetime(field(80, 250, i + 1, settings, mission), 1500) / 86400 / days[i])
                        .average()
                        .orElseThrow())
                .isGreaterThan(share);
    }

    private static double lifetime(Problem problem, int work) {
        return Solver.solve(problem, SolveOptions.defaults().withWorkLimit(work))
                .lifetime()
                .orElseThrow();
    }

    @Test
    void uploadsThatForceManyTripsGetALongLifeAtOnce() {
        Plan plan = Solver.solve(
                new Case("faults/many_sorties_200", "", 0, 0).problem(),
                SolveOptions.defaults().withWorkLimit(1000));
        assertThat(plan.tour().orElseThrow().trips()).hasSizeGreaterThan(5);
        assertThat(plan.gap().orElseThrow()).isLessThan(0.1);
    }

    @Test
    void keptStopsThatTheCheckAcceptsAreNeverInfeasible() {
        JsonObject plan =
                Shell.solved(new Case("faults/kept_stops_1000", "", 0, 0).file(), "--keep-stops", "--work-limit", 100);
        assertThat(plan.get("lifetime_s").getAsDouble()).isBetween(0.99 * 126_965, 1.001 * 126_965);
    }
}
