package org.wsn.solver.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.solver.RandomProblems;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.internal.parked.ParkedModel;
import org.wsn.solver.internal.parked.Trees;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.AnytimeBound;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.internal.travel.OneTreeBound;
import org.wsn.solver.internal.travel.StopLists;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Travel;

/** Each proof alone, without the heuristics and the other proof to cover for it, and its pruning rules. */
class ProofsTest {
    static ParkedModel prepare(Problem problem) {
        return new ParkedModel(problem, new Trees(problem, Clock.endless()), Set.of(), Clock.endless(), () -> false);
    }

    private static ParkedModel sites(double maxTour, Sensor... sensors) {
        return prepare(new Problem(new Network(new Point(0, 0), Radio.DEFAULT, List.of(sensors)), Mission.of(maxTour)));
    }

    @Test
    void aProofThatRunsOutOfRoomKeepsItsBoundAndNeverEnds() {
        Subproblem root = Subproblem.through(new int[1_000_000], new long[1]);
        Frontier frontier = new Frontier(root, Incumbent.longestLife(1e-6, Clock.endless()));
        frontier.replace(
                frontier.take(),
                IntStream.rangeClosed(1, 40)
                        .mapToObj(seconds -> root.narrowed(root.allowed, seconds))
                        .toList());
        assertThat(frontier.take()).isNull();
        assertThat(frontier.exhausted()).isFalse();
        assertThat(frontier.bound()).isEqualTo(40);
    }

    /** Each dive is past its budget at once, so every node hands back its other children as one. */
    @Test
    void childrenThatWaitAsOneAreAllSearched() {
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.of(seed, 12);
            Plan plan = Solver.solve(problem, SolveOptions.defaults().withThreads(1));
            if (plan.tour().map(tour -> tour.stops().size()).orElse(0) > 3) {
                ParkedModel model = prepare(problem);
                Incumbent incumbent = Incumbent.longestLife(1e-6, Clock.endless());
                Branching dive =
                        new InsertionBranching(model, model.relaxation(Clock.endless()), incumbent, Clock.endless());
                Frontier frontier = new Frontier(Subproblem.through(new int[0], model.usable()), incumbent);
                for (Subproblem node = frontier.take(); node != null; node = frontier.take()) {
                    frontier.replace(node, dive.run(node, -1_000_000));
                }
                assertThat(incumbent.lifetime())
                        .as("seed %d", seed)
                        .isCloseTo(plan.lifetime().orElseThrow(), withinPercentage(2e-4));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachProofAloneFindsTheOptimum(boolean bySets) {
        for (int seed = 0; seed < 700; seed++) {
            Problem problem = RandomProblems.of(seed, 15);
            Plan plan = Solver.solve(problem, SolveOptions.defaults().withThreads(1));
            if (plan.tour().map(tour -> tour.stops().size()).orElse(0) > 1) {
                ParkedModel model = prepare(problem);
                Incumbent incumbent = Incumbent.longestLife(1e-6, Clock.endless());
                Relaxation lp = model.relaxation(Clock.endless());
                Branching dive = bySets
                        ? new SetBranching(model, lp, incumbent, Clock.endless())
                        : new InsertionBranching(model, lp, incumbent, Clock.endless());
                Frontier frontier = new Frontier(Subproblem.through(new int[0], model.usable()), incumbent);
                for (Subproblem node = frontier.take(); node != null; node = frontier.take()) {
                    frontier.replace(
                            node,
                            dive.run(
                                    node, 30, seed % 2 * 0.98 * Math.min(node.bound, Double.MAX_VALUE), seed % 4 == 1));
                    assertThat(incumbent.bound(frontier.bound()))
                            .isGreaterThanOrEqualTo(plan.lifetime().orElseThrow() * (1 - 1e-9));
                }
                assertThat(incumbent.lifetime())
                        .as("seed %d", seed)
                        .isCloseTo(plan.lifetime().orElseThrow(), withinPercentage(2e-4));
                assertThat(model.drivable(incumbent.best().orElseThrow().stops()))
                        .isTrue();
            }
        }
    }

    @Test
    void theRoughBoundIsNeverUnderTheOptimumAndFallsTowardsIt() {
        double first = 0;
        double last = 0;
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = RandomProblems.of(seed, 15);
            double optimum = Solver.solve(problem).lifetime().orElse(0);
            if (optimum > 0) {
                ParkedModel model = prepare(problem);
                AnytimeBound proofs = model.roughBound(Clock.endless());
                proofs.improve();
                first += Math.log(proofs.bound() / optimum);
                IntStream.range(0, 200).forEach(round -> proofs.improve());
                last += Math.log(proofs.bound() / optimum);
                assertThat(proofs.bound()).as("seed %d", seed).isGreaterThanOrEqualTo(optimum * (1 - 1e-9));
            }
        }
        assertThat(last).isLessThan(first / 2);
    }

    /** Ten stops fit in 105 m of this lattice, and each host takes in all data but its own and sends all. */
    @Test
    void theBoundOfALatticeCountsItsStops() {
        ParkedModel model = sites(
                105,
                IntStream.range(0, 100)
                        .mapToObj(j -> Sensor.at("n" + j, j % 10 * 10 - 45, j / 10 * 10 - 40))
                        .toArray(Sensor[]::new));
        Relaxation lp = model.relaxation(Clock.endless());
        double fullStay = 50 / (199 * 40 * 50e-9);
        assertThat(lp.solve(lp.newStart(), model.usable(), new int[0], 2, 0))
                .isBetween(Solver.solve(model.problem()).lifetime().orElseThrow(), 9.6 * fullStay);
    }

    @Test
    void aSiteBehindACutVertexIsOnNoCycle() {
        ParkedModel model = sites(
                500,
                Sensor.at("a", 20, 10),
                Sensor.at("b", 21, -10),
                Sensor.at("tail", 45, 30),
                Sensor.at("tip", 60, 40),
                Sensor.at("tip2", 50, 50));
        Legs legs = model.legs();
        assertThat(Bits.list(new CycleFilter(legs).onCycles(model.usable(), legs.set())))
                .containsExactly(0, 1);
        assertThat(Bits.list(new CycleFilter(legs).onCycles(model.usable(), legs.set(2))))
                .isEmpty();
    }

    @Test
    void connectorsNeverCostMoreThanTheFurtherStopsOfATour() {
        int tight = 0;
        for (int seed = 0; seed < 1500; seed++) {
            ParkedModel model = prepare(RandomProblems.of(seed, 9));
            int sites = model.candidates();
            if (sites > 3) {
                int[] stops = {sites - 2, sites - 1};
                double[] prices = new Random(seed).doubles(sites).toArray();
                JoiningCost connectors = new JoiningCost(model.legs(), Clock.endless());
                long[] all = model.legs().set(IntStream.range(0, sites).toArray());
                double cost = connectors.cost(stops, all, site -> prices[site], Double.MAX_VALUE);
                CycleSearch cycles = new CycleSearch(model.legs(), Clock.endless());
                for (long subset = 1; subset < 1L << (sites - 2); subset++) {
                    int[] further = Bits.list(new long[] {subset});
                    int[] tour = IntStream.concat(IntStream.of(further), IntStream.of(stops))
                            .toArray();
                    if (cycles.find(tour, Double.MAX_VALUE, Long.MAX_VALUE / 2) == CycleSearch.Answer.FOUND) {
                        double paid = IntStream.of(further)
                                .mapToDouble(site -> prices[site] - connectors.surcharge(site))
                                .sum();
                        assertThat(cost).as("seed %d", seed).isLessThanOrEqualTo(paid + 1e-12);
                        tight += cost > 0 && cost > paid - 1e-12 ? 1 : 0;
                    }
                }
            }
        }
        assertThat(tight).isGreaterThan(20);
    }

    @Test
    void theTourOracleAgreesWithTryingEveryOrder() {
        Set<CycleSearch.Answer> seen = EnumSet.noneOf(CycleSearch.Answer.class);
        for (int seed = 0; seed < 1500; seed++) {
            ParkedModel model = prepare(RandomProblems.of(seed, 8));
            int[] stops = IntStream.range(0, model.candidates()).toArray();
            if (stops.length > 2) {
                CycleSearch cycles = new CycleSearch(model.legs(), Clock.endless());
                boolean exists = anyOrder(model, new int[0]);
                CycleSearch.Answer answer = cycles.find(stops, model.limits().maxTrip(), Long.MAX_VALUE / 2);
                seen.add(answer);
                assertThat(answer)
                        .as("seed %d", seed)
                        .isEqualTo(exists ? CycleSearch.Answer.FOUND : CycleSearch.Answer.NONE);
                assertThat(exists && cycles.tooFarApart(stops, model.limits().maxTrip()))
                        .isFalse();
            }
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void theOneTreeBoundIsUnderTheShortestTourAndNearIt() {
        double shares = 0;
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Legs legs = new Legs(
                    Travel.STRAIGHT,
                    Stream.generate(() -> new Point(random.nextDouble(100), random.nextDouble(100)))
                            .limit(8)
                            .toList(),
                    Double.POSITIVE_INFINITY,
                    Clock.endless());
            double share = OneTreeBound.of(
                            legs,
                            IntStream.range(0, 7).toArray(),
                            Double.POSITIVE_INFINITY,
                            Double.POSITIVE_INFINITY,
                            Clock.endless())
                    / shortest(legs, new int[0]);
            assertThat(share).as("seed %d", seed).isLessThanOrEqualTo(1);
            shares += share;
        }
        assertThat(shares / 100).isGreaterThan(0.99);
    }

    private static double shortest(Legs legs, int[] start) {
        return start.length == legs.base()
                ? legs.length(start)
                : IntStream.rangeClosed(0, start.length)
                        .mapToDouble(gap -> shortest(legs, StopLists.insert(start, gap, start.length)))
                        .min()
                        .orElseThrow();
    }

    private static boolean anyOrder(ParkedModel model, int[] start) {
        if (start.length == model.candidates()) {
            return model.drivable(start);
        }
        return IntStream.range(0, model.candidates())
                .filter(site -> !Bits.has(model.legs().set(start), site)
                        && model.legs().legal(model.legs().at(start, start.length - 1), site))
                .anyMatch(site -> anyOrder(model, StopLists.insert(start, start.length, site)));
    }

    @Test
    void onlyReachableSitesGetATree() {
        assertThat(sites(70, Sensor.at("a", 30, 0), Sensor.at("b", 60, 0), Sensor.at("c", 90, 0))
                        .candidates())
                .isEqualTo(1);
    }
}
