package org.wsn.dsl.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/**
 * A tour with all that reports, views and exports say about it.
 *
 * @param audit the independent checker's findings
 * @param claim what Solve established; nothing for a tour written by hand
 * @param stale whether the inputs or the tour have changed since, so that the claim no longer holds
 */
public record Itinerary(Problem problem, Tour tour, Audit audit, Optional<Claim> claim, boolean stale) {

    /** The seconds past which few drones stay in the air. */
    public static final double LONG_FLIGHT = 1800;

    /**
     * One line of the timetable. Times are seconds since the sink left the base, travel included.
     *
     * @param number the stop's place in the tour, from 1; 0 for a return to the base
     * @param index its place's index in the problem, or {@link Tour#BASE}
     * @param leg the metres driven to get there
     */
    public record Visit(int number, int index, Place place, double leg, double arrive, double stay, int sortie) {
        public boolean isStop() {
            return number > 0;
        }

        public double leave() {
            return arrive + stay;
        }

        /** The name of its place, or the position of a free point. */
        public String label() {
            return Snippets.label(place);
        }
    }

    /** The tour of a plan, if it has one. */
    public static Optional<Itinerary> of(Problem problem, Plan plan) {
        return of(problem, plan, new PlanChecker(problem));
    }

    /** The same with a checker that the caller keeps, which is quicker over a series of plans. */
    public static Optional<Itinerary> of(Problem problem, Plan plan, PlanChecker checker) {
        Claim claim = new Claim(plan.status(), plan.bound(), plan.fixedSink(), plan.lengthBound());
        return plan.tour().map(tour -> new Itinerary(problem, tour, checker.check(tour), Optional.of(claim), false));
    }

    public double lifetime() {
        return tour.lifetime();
    }

    /** Higher for a better tour: its lifetime, or with minLifetime its negated length. */
    public double score() {
        return problem.mission().objective().score(lifetime(), audit.length());
    }

    /** A place of the problem, or past those a free point of the tour. */
    public Place place(int index) {
        return problem.place(tour, index);
    }

    /** The stops alone. */
    public List<Visit> visits() {
        return timetable().stream().filter(Visit::isStop).toList();
    }

    /** The end of each leg: the stops, and the return to the base after each trip. */
    public List<Visit> timetable() {
        List<Visit> lines = new ArrayList<>();
        Place base = new Place.AtSite("base", problem.network().base());
        List<List<Stop>> trips = tour.trips();
        double time = 0;
        for (int trip = 0; trip < trips.size(); trip++) {
            for (int i = 0; i <= trips.get(trip).size(); i++) {
                double leg = audit.legs().get(lines.size());
                time += audit.seconds().get(lines.size());
                if (i < trips.get(trip).size()) {
                    Stop stop = trips.get(trip).get(i);
                    lines.add(new Visit(
                            lines.size() + 1 - trip,
                            stop.place(),
                            place(stop.place()),
                            leg,
                            time,
                            stop.stay(),
                            trip + 1));
                } else {
                    lines.add(new Visit(
                            0,
                            Tour.BASE,
                            base,
                            leg,
                            time,
                            trip + 1 < trips.size()
                                    ? problem.mission().sorties().turnaround()
                                    : 0,
                            trip + 1));
                }
                time = lines.get(lines.size() - 1).leave();
            }
        }
        return lines;
    }

    /** Each trip as a tour of its own, which keeps the routes and the batteries' use of the whole round. */
    public List<Itinerary> sorties() {
        List<Itinerary> sorties = new ArrayList<>();
        int first = 0;
        for (List<Stop> stops : tour.trips()) {
            List<Double> legs = audit.legs().subList(first, first + stops.size() + 1);
            sorties.add(new Itinerary(
                    problem,
                    new Tour(stops, tour.routing(), tour.points()),
                    new Audit(
                            legs,
                            audit.seconds().subList(first, first + legs.size()),
                            audit.energyUsed(),
                            audit.firstToDie(),
                            audit.violations()),
                    claim,
                    stale));
            first += legs.size();
        }
        return sorties;
    }

    /** The path of each leg with its corners, in the order of the {@link #timetable}. */
    public List<List<Point>> paths() {
        return overLegs(problem.travel()::path);
    }

    /** Something of each leg, from the places at its ends. */
    public <T> List<T> overLegs(BiFunction<Point, Point, T> figure) {
        List<Point> ends = tour.ends().stream()
                .map(end ->
                        end == Tour.BASE ? problem.network().base() : place(end).position())
                .toList();
        return IntStream.range(1, ends.size())
                .mapToObj(i -> figure.apply(ends.get(i - 1), ends.get(i)))
                .toList();
    }

    /** The sum of the stays, in seconds. */
    public double standing() {
        return tour.stops().stream().mapToDouble(Stop::stay).sum();
    }

    /** What there is to say of a tour that repeats. */
    public Optional<Round> round() {
        return tour.routing().map(routing -> new Round(problem, routing, homeAt()));
    }

    /** The seconds until the sink is back at the base. */
    public double homeAt() {
        return standing()
                + audit.seconds().stream().mapToDouble(Double::doubleValue).sum()
                + (tour.trips().size() - 1) * problem.mission().sorties().turnaround();
    }

    /** The share of a sensor's battery that the tour uses. */
    public double share(int sensor) {
        return audit.energyUsed().get(sensor) / problem.network().sensor(sensor).energy();
    }

    /** The sensors' indices by falling share of battery used. */
    public List<Integer> byShare() {
        return IntStream.range(0, problem.network().size())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.rint(share(j) * 1e6)))
                .toList();
    }

    public List<String> firstToDie() {
        return audit.firstToDie().stream()
                .map(j -> problem.network().sensor(j).name())
                .toList();
    }

    /** The claim, unless it no longer holds. */
    public Optional<Claim> standingClaim() {
        return claim.filter(made -> !stale && audit.valid());
    }

    /** One of optimal, feasible, stale, invalid and hand-written. */
    public String status() {
        if (stale) {
            return "stale";
        }
        return audit.valid() ? claim.map(made -> made.status().word()).orElse("hand-written") : "invalid";
    }

    public OptionalDouble bound() {
        return standingClaim().map(Claim::bound).orElse(OptionalDouble.empty());
    }

    /** With minLifetime, the metres that no tour which lives that long is under. */
    public OptionalDouble lengthBound() {
        return standingClaim().map(Claim::lengthBound).orElse(OptionalDouble.empty());
    }

    /** The share by which it may miss the best tour; 0 if nothing is claimed. */
    public double gap() {
        return standingClaim().stream()
                .flatMapToDouble(made -> made.score().stream())
                .map(limit -> Math.max(0, limit - score()) / Math.max(Double.MIN_NORMAL, Math.max(limit, -score())))
                .findAny()
                .orElse(0);
    }

    /** The lifetime as a multiple of that of the best fixed sink. */
    public OptionalDouble gain() {
        return standingClaim().stream()
                .flatMapToDouble(made -> made.fixedSink().stream())
                .filter(seconds -> seconds > 0)
                .map(seconds -> lifetime() / seconds)
                .findFirst();
    }
}
