package org.wsn.solver.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.check.Violation.Rule;
import org.wsn.solver.model.Kind;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Motion;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Tour;
import org.wsn.solver.model.Travel;

/**
 * Checks tours against one problem by recomputing everything from the definitions. It remembers the power drawn at
 * recent stops, so checking a series of similar tours is cheap. Not thread-safe.
 */
public final class PlanChecker {
    /** The relative rounding error forgiven on energy and stays. */
    private static final double ROUNDING = 1e-9;
    /** Sensors whose share of battery used is this close to the largest die together. */
    private static final double TOGETHER = 1e-6;

    /** The share of minLifetime that a written tour may lack. */
    private static final double SHORT_BY = 1e-6;

    private final Problem problem;
    private final Network network;
    private final PowerTable power;
    private final Account account;
    private @Nullable Trespass trespass;
    private @Nullable Tour lastTour;
    private @Nullable Audit lastAudit;

    public PlanChecker(Problem problem) {
        this(new PowerTable(problem.network()), problem.mission());
    }

    /** A checker for one mission in the table's network, which shares its trees with the table's other users. */
    public PlanChecker(PowerTable power, Mission mission) {
        this.power = power.lifted(mission.terrain().height());
        network = power.network();
        problem = new Problem(network, mission);
        account = mission.kind() instanceof Kind.Rounds
                ? new Account.InRounds(problem, this.power)
                : new Account.Parked(problem, this.power);
    }

    public Problem problem() {
        return problem;
    }

    public PowerTable power() {
        return power;
    }

    /**
     * Measures a tour and lists the rules it breaks.
     *
     * @throws IllegalArgumentException if the network is not connected or lacks one of the stops
     */
    public Audit check(Tour tour) {
        return check(tour, () -> false).orElseThrow();
    }

    /** The same, or nothing if {@code giveUp} says so first. It is asked before each stop, since each takes a tree. */
    public Optional<Audit> check(Tour tour, BooleanSupplier giveUp) {
        if (!tour.equals(lastTour)) {
            Audit route = checkRoute(tour);
            List<Violation> violations = new ArrayList<>(route.violations());
            Optional<double[]> used = account.joules(tour, route.seconds(), violations, giveUp);
            if (used.isEmpty()) {
                return Optional.empty();
            }
            lastAudit = withBatteries(route, violations, used.get(), tour);
            lastTour = tour;
        }
        return Optional.ofNullable(lastAudit);
    }

    /**
     * The quick part of the check: every rule but the batteries', of which the audit says nothing.
     *
     * @throws IllegalArgumentException if the network lacks one of the stops
     */
    public Audit checkRoute(Tour tour) {
        List<Violation> violations = new ArrayList<>();
        Problem whole = problem.including(tour.points());
        checkStops(whole, tour, violations);
        List<Double> legs = checkLegs(whole, tour, violations);
        return new Audit(legs, checkMotion(whole, tour, violations), List.of(), List.of(), violations);
    }

    /** A tour in rounds with the lifetime that its routes give: the time until the first battery is empty. */
    public Tour untilEmpty(Tour tour) {
        Routing routing = tour.routing().orElseThrow();
        double[] watts =
                RoundsCheck.untimed(problem, power.cells(), tour).traffic.watts();
        double lifetime = IntStream.range(0, watts.length)
                .filter(j -> watts[j] > 0)
                .mapToDouble(j -> network.sensor(j).energy() / watts[j])
                .min()
                .orElse(0);
        return new Tour(
                tour.stops(), Optional.of(new Routing(routing.routes(), routing.uploads(), lifetime)), tour.points());
    }

    /**
     * What each sensor's energy goes to, and how busy the channel is around it. For a sink that parks it builds every
     * tree anew.
     */
    public RadioUse use(Tour tour) {
        return account.use(tour);
    }

    /** Whether the sink hears any sensor at a place. Where it does not, it may not stop. */
    public boolean hearsAnyone(Place place) {
        return power.hearsAnyone(place);
    }

    private Audit withBatteries(Audit route, List<Violation> violations, double[] used, Tour tour) {
        double wanted = problem.mission().objective().leastLifetime();
        if (tour.lifetime() < wanted * (1 - SHORT_BY)) {
            violations.add(new Violation.OfTour(Rule.LIFETIME_TOO_SHORT, tour.lifetime(), wanted));
        }
        double[] share = new double[used.length];
        double largest = 0;
        for (int j = 0; j < used.length; j++) {
            double battery = network.sensor(j).energy();
            share[j] = used[j] / battery;
            largest = Math.max(largest, share[j]);
            if (share[j] > 1 + ROUNDING) {
                violations.add(new Violation.OfSensor(Rule.BATTERY_OVERDRAWN, j, used[j], battery));
            }
        }
        List<Double> joules = new ArrayList<>(used.length);
        List<Integer> firstToDie = new ArrayList<>();
        for (int j = 0; j < used.length; j++) {
            joules.add(used[j]);
            if (share[j] > 0 && share[j] >= largest * (1 - TOGETHER)) {
                firstToDie.add(j);
            }
        }
        return new Audit(route.legs(), route.seconds(), joules, firstToDie, violations);
    }

    private void checkStops(Problem whole, Tour tour, List<Violation> violations) {
        if (tour.stops().isEmpty()) {
            violations.add(new Violation.OfTour(Rule.NO_STOPS, 0, 1));
        }
        double minSojourn = problem.mission().minSojourn();
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < tour.stops().size(); i++) {
            Stop stop = tour.stops().get(i);
            if (stop.place() >= whole.places()) {
                throw new IllegalArgumentException("The tour stops at sensor " + stop.place()
                        + ", but the network's indices end at " + (whole.places() - 1));
            }
            if (!seen.add(stop.place())) {
                violations.add(new Violation.OfStop(Rule.REPEATED_STOP, i, 2, 1));
            }
            if (!whole.mayStopAt(stop.place())) {
                violations.add(new Violation.OfStop(Rule.FORBIDDEN_STOP, i, 1, 0));
            } else if (!hearsAnyone(whole.place(stop.place()))) {
                violations.add(new Violation.OfStop(Rule.SILENT_STOP, i, 0, 1));
            }
            if (stop.stay() < minSojourn * (1 - ROUNDING)) {
                violations.add(new Violation.OfStop(Rule.STAY_TOO_SHORT, i, stop.stay(), minSojourn));
            }
        }
    }

    private List<Double> checkLegs(Problem whole, Tour tour, List<Violation> violations) {
        List<Double> legs = new ArrayList<>();
        double legLimit = problem.legLimit();
        List<Integer> ends = tour.ends();
        Travel travel = problem.travel();
        Point here = network.base();
        double length = 0;
        int trips = 0;
        for (int i = 0; i < ends.size() - 1; i++) {
            boolean home = ends.get(i + 1) == Tour.BASE;
            Point next = home ? network.base() : whole.place(ends.get(i + 1)).position();
            List<Point> path = travel.path(here, next);
            double leg = 0;
            for (int part = 1; part < path.size(); part++) {
                leg += path.get(part - 1).distanceTo(path.get(part));
            }
            if (!path.get(0).equals(here) || !path.get(path.size() - 1).equals(next) || trespasses(path)) {
                violations.add(new Violation.OfLeg(Rule.NO_WAY, i, leg, 0));
            } else if (leg > legLimit + Point.SLACK) {
                violations.add(new Violation.OfLeg(Rule.LEG_TOO_LONG, i, leg, legLimit));
            }
            legs.add(leg);
            length += leg;
            here = next;
            if (home && length > problem.mission().maxTour() + Point.SLACK) {
                violations.add(new Violation.OfTrip(
                        Rule.TOUR_TOO_LONG, trips, length, problem.mission().maxTour()));
            }
            trips += home ? 1 : 0;
            length = home ? 0 : length;
        }
        if (trips > problem.mission().sorties().most()) {
            violations.add(new Violation.OfTour(
                    Rule.TOO_MANY_SORTIES, trips, problem.mission().sorties().most()));
        }
        return legs;
    }

    private List<Double> checkMotion(Problem whole, Tour tour, List<Violation> violations) {
        Motion motion = problem.motion();
        List<Integer> ends = tour.ends();
        List<Point> points = ends.stream()
                .map(end -> end == Tour.BASE ? network.base() : whole.place(end).position())
                .toList();
        List<Double> seconds = new ArrayList<>();
        for (int leg = 0; leg < ends.size() - 1; leg++) {
            if (motion.gap(points.get(leg), points.get(leg + 1)).isPresent()) {
                violations.add(new Violation.OfLeg(Rule.UNKNOWN_GROUND, leg, 1, 0));
            }
            // A leg without a way is a violation already, and counts as nothing.
            double moving = motion.seconds(points.get(leg), points.get(leg + 1));
            seconds.add((Double.isFinite(moving) ? moving : 0)
                    + (ends.get(leg) == Tour.BASE ? motion.takeOff() : 0)
                    + (ends.get(leg + 1) == Tour.BASE ? motion.landing() : 0));
        }
        return seconds;
    }

    private boolean trespasses(List<Point> path) {
        Terrain terrain = problem.mission().terrain();
        if (!terrain.hasZones()) {
            return false;
        }
        trespass = trespass == null ? new Trespass(terrain) : trespass;
        return trespass.enters(path);
    }
}
