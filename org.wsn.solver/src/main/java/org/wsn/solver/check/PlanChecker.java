package org.wsn.solver.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.check.Violation.Rule;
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
        if (problem.inRounds()) {
            return Optional.of(checkRounds(tour));
        }
        if (!tour.equals(lastTour)) {
            Audit route = checkRoute(tour);
            double[] used = new double[network.size()];
            Arrays.fill(used, network.radio().rebuild() * tour.stops().size());
            List<Violation> violations = new ArrayList<>(route.violations());
            for (int i = 0; i < tour.stops().size(); i++) {
                Stop stop = tour.stops().get(i);
                if (giveUp.getAsBoolean()) {
                    return Optional.empty();
                }
                double[] watts = hasTree(stop) ? power.shared(stop.place()) : new double[used.length];
                for (int j = 0; j < used.length; j++) {
                    used[j] += watts[j] * stop.stay();
                }
                if (hasTree(stop) && power.airtime(stop.place()) > 1 + 2 * ROUNDING) {
                    violations.add(new Violation(Rule.STOP_TOO_BUSY, i, power.airtime(stop.place()), 1));
                }
            }
            lastAudit = withBatteries(route, violations, used, tour);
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
        double[] watts = rounds(tour, Collections.nCopies(tour.ends().size() - 1, 0.0))
                .traffic
                .watts();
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
        Spending[] joules = new Spending[network.size()];
        Arrays.fill(
                joules,
                new Spending(
                        0,
                        0,
                        problem.inRounds()
                                ? 0
                                : network.radio().rebuild() * tour.stops().size(),
                        0,
                        0,
                        0));
        double[] busy = new double[joules.length];
        double[] sending = new double[joules.length];
        ObjDoubleConsumer<Traffic> add = (traffic, seconds) -> {
            Arrays.setAll(joules, j -> joules[j].plus(traffic.spending(j), seconds));
            Arrays.setAll(busy, j -> Math.max(busy[j], traffic.busy(j)));
            Arrays.setAll(sending, j -> Math.max(sending[j], traffic.sending(j)));
        };
        if (problem.inRounds()) {
            RoundsCheck rounds = rounds(tour, Collections.nCopies(tour.ends().size() - 1, 0.0));
            add.accept(rounds.traffic, tour.lifetime());
            Arrays.setAll(sending, j -> sending[j] + rounds.burst(j));
        } else {
            tour.stops().stream()
                    .filter(stop -> stop.stay() > 0 && hasTree(stop))
                    .forEach(stop -> add.accept(power.traffic(stop.place()), stop.stay()));
        }
        return new RadioUse(
                List.of(joules),
                Arrays.stream(busy).boxed().toList(),
                Arrays.stream(sending).boxed().toList());
    }

    private boolean hasTree(Stop stop) {
        return stop.place() < problem.places() && hearsAnyone(problem.place(stop.place()));
    }

    /** Whether the sink hears any sensor at a place. Where it does not, it may not stop. */
    public boolean hearsAnyone(Place place) {
        double height = problem.mission().terrain().height();
        return (place.host() != Place.NO_HOST && height == 0)
                || power.cells()
                        .heardAt(
                                place,
                                problem.antenna(place.position()),
                                network.radio().receiver())
                        .findAny()
                        .isPresent();
    }

    private RoundsCheck rounds(Tour tour, List<Double> seconds) {
        return new RoundsCheck(problem.including(tour.points()), power.cells(), tour, seconds);
    }

    private Audit checkRounds(Tour tour) {
        Audit route = checkRoute(tour);
        RoundsCheck rounds = rounds(tour, route.seconds());
        List<Violation> violations = new ArrayList<>(route.violations());
        violations.addAll(rounds.violations);
        return withBatteries(
                route,
                violations,
                Arrays.stream(rounds.traffic.watts())
                        .map(watts -> watts * tour.lifetime())
                        .toArray(),
                tour);
    }

    private Audit withBatteries(Audit route, List<Violation> violations, double[] used, Tour tour) {
        double wanted = problem.mission().minLifetime().orElse(0);
        if (tour.lifetime() < wanted * (1 - SHORT_BY)) {
            violations.add(new Violation(Rule.LIFETIME_TOO_SHORT, 0, tour.lifetime(), wanted));
        }
        double[] share = new double[used.length];
        double largest = 0;
        for (int j = 0; j < used.length; j++) {
            double battery = network.sensor(j).energy();
            share[j] = used[j] / battery;
            largest = Math.max(largest, share[j]);
            if (share[j] > 1 + ROUNDING) {
                violations.add(new Violation(Rule.BATTERY_OVERDRAWN, j, used[j], battery));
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
            violations.add(new Violation(Rule.NO_STOPS, 0, 0, 1));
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
                violations.add(new Violation(Rule.REPEATED_STOP, i, 2, 1));
            }
            if (!whole.mayStopAt(stop.place())) {
                violations.add(new Violation(Rule.FORBIDDEN_STOP, i, 1, 0));
            } else if (!hearsAnyone(whole.place(stop.place()))) {
                violations.add(new Violation(Rule.SILENT_STOP, i, 0, 1));
            }
            if (stop.stay() < minSojourn * (1 - ROUNDING)) {
                violations.add(new Violation(Rule.STAY_TOO_SHORT, i, stop.stay(), minSojourn));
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
                violations.add(new Violation(Rule.NO_WAY, i, leg, 0));
            } else if (leg > legLimit + Point.SLACK) {
                violations.add(new Violation(Rule.LEG_TOO_LONG, i, leg, legLimit));
            }
            legs.add(leg);
            length += leg;
            here = next;
            if (home && length > problem.mission().maxTour() + Point.SLACK) {
                violations.add(new Violation(
                        Rule.TOUR_TOO_LONG, trips, length, problem.mission().maxTour()));
            }
            trips += home ? 1 : 0;
            length = home ? 0 : length;
        }
        if (trips > problem.mission().sorties().most()) {
            violations.add(new Violation(
                    Rule.TOO_MANY_SORTIES, 0, trips, problem.mission().sorties().most()));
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
                violations.add(new Violation(Rule.UNKNOWN_GROUND, leg, 1, 0));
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
