package org.wsn.dsl.wording;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Link;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Terrain;

/** Says why a mission has no tour, and which value would admit one. */
public final class Blame {
    private Blame() {}

    public static String describe(Problem problem, Infeasibility obstacle) {
        String sensor = Names.show(problem.place(obstacle.sensor()).name());
        String value = remedy(problem, obstacle);
        double actual = obstacle.actual();
        double needed = obstacle.needed();
        if (problem.inRounds()
                && (obstacle.limit() == Infeasibility.Limit.MAX_TOUR
                        || obstacle.limit() == Infeasibility.Limit.MAX_LEG)) {
            String length = Figures.apart(needed, actual, Dimension.LENGTH);
            return obstacle.limit() == Infeasibility.Limit.MAX_TOUR
                    ? "No round within the limits collects all data. The shortest one found goes as far as " + sensor
                            + " and is " + length + " long. Raise maxTour to " + value + "."
                    : "The shortest round found that collects all data, as far as " + sensor + ", has a leg of "
                            + length + ". Raise maxLeg to " + value + ".";
        }
        return beyondThePaper(problem, obstacle, sensor).orElseGet(() -> byLimit(problem, obstacle, sensor, value));
    }

    private static String byLimit(Problem problem, Infeasibility obstacle, String sensor, String value) {
        double actual = obstacle.actual();
        double needed = obstacle.needed();
        return switch (obstacle.limit()) {
            case OUT_OF_REACH ->
                "The data of " + sensor
                        + " has no way to any stop. Remove its noStop, or give it a neighbour that relays.";
            case EVERY ->
                "The shortest round found takes " + Figures.apart(needed, actual, Dimension.TIME)
                        + ", but every is "
                        + Figures.apart(actual, needed, Dimension.TIME) + ". Raise every to " + value
                        + ", or raise speed.";
            case SORTIES, ENDURANCE, MIN_LIFETIME -> ofAims(problem, obstacle, sensor, value);
            case UNKNOWN_GROUND ->
                "The flight to " + sensor + " would cross ground that the raster does not know, at "
                        + gap(problem, obstacle.sensor())
                        + ". Use a raster that covers it, or lead the way around it with an avoided zone.";
            case AIRTIME ->
                "No tour keeps " + airLimits(problem) + " with this much data. Lower "
                        + (problem.network().sensors().stream()
                                                .map(Sensor::rate)
                                                .distinct()
                                                .count()
                                        == 1
                                ? "rate to "
                                : "every sensor's rate to ")
                        + value + ".";
            case BITRATE ->
                "The sensors make data faster than the sink can take it in. Raise bitrate to " + value + ".";
            case BUFFER_SIZE ->
                "In the shortest round found, " + sensor + " stores "
                        + Figures.apart(needed, actual, Dimension.DATA)
                        + ", but its buffer holds " + Figures.apart(actual, needed, Dimension.DATA)
                        + ". Raise its buffer to " + value + ", or lower every.";
            case NO_STOP ->
                "Every node is marked noStop, so the sink can stop nowhere. Remove noStop from " + sensor
                        + (problem.inRounds() ? " or another." : ", the nearest to the base.");
            case MAX_LEG ->
                "No stop is within a leg of the base: the nearest, " + sensor + ", is "
                        + Figures.apart(needed, actual, Dimension.LENGTH) + " away, but legs may be "
                        + Figures.apart(actual, needed, Dimension.LENGTH) + ". Raise maxLeg to " + value
                        + " or move the base.";
            case BUFFER ->
                "A buffer overflows after " + Figures.apart(actual, needed, Dimension.LENGTH)
                        + " of driving, but the nearest stop, " + sensor + ", is "
                        + Figures.apart(needed, actual, Dimension.LENGTH) + " from the base. Raise speed to "
                        + value
                        + " or enlarge the buffer.";
            case MAX_TOUR ->
                "The shortest round trip, to " + sensor + ", is "
                        + Figures.apart(needed, actual, Dimension.LENGTH)
                        + ", but maxTour is " + Figures.apart(actual, needed, Dimension.LENGTH)
                        + ". Raise maxTour to "
                        + value + ".";
            case REBUILD ->
                "One rebuild costs " + Figures.joules(actual) + ", which is more than " + sensor
                        + " can spare. Lower rebuild to " + value + ".";
            case MIN_SOJOURN ->
                "No stop near the base can bear a stay of " + Figures.apart(actual, needed, Dimension.TIME)
                        + ": at best " + sensor + " is empty after "
                        + Figures.apart(needed, actual, Dimension.TIME)
                        + ". Lower minSojourn to " + value + ".";
        };
    }

    private static String ofAims(Problem problem, Infeasibility obstacle, String sensor, String value) {
        String actual = Figures.apart(obstacle.actual(), obstacle.needed(), Dimension.TIME);
        String needed = Figures.apart(obstacle.needed(), obstacle.actual(), Dimension.TIME);
        double usable = 1 - problem.mission().reserve();
        return switch (obstacle.limit()) {
            case SORTIES ->
                "No round of " + Figures.count((long) obstacle.actual(), "sortie")
                        + " keeps the limits and collects all data, but one of " + value + " does. Raise sorties to "
                        + value + ".";
            case ENDURANCE ->
                "The shortest round found has a trip of "
                        + Figures.apart(obstacle.needed() * usable, obstacle.actual() * usable, Dimension.TIME)
                        + ", as far as " + sensor + ", but endurance is " + actual
                        + (usable < 1 ? ", of which " + Figures.percent(1 - usable) + " is kept in reserve" : "")
                        + ". Raise endurance to " + value + ".";
            default ->
                "No tour lives for " + actual + ". The longest lifetime found is " + needed + ". Lower minLifetime to "
                        + value + ".";
        };
    }

    /** The causes that have other remedies in a terrain, or with a datasheet radio. */
    private static Optional<String> beyondThePaper(Problem problem, Infeasibility obstacle, String sensor) {
        boolean open = problem.mission().terrain().equals(Terrain.OPEN);
        if (obstacle.limit() == Infeasibility.Limit.OUT_OF_REACH && isShadowed(problem, obstacle.sensor())) {
            return Optional.of("The data of " + sensor
                    + " has no way to any stop, since the ground hides it from radios in its range. Raise antenna"
                    + (problem.mission().isFlight() ? " or height" : "") + ", or add a relay or a site that sees it.");
        }
        if (obstacle.limit() == Infeasibility.Limit.NO_STOP && !open) {
            return Optional.of(
                    "The sink can stop nowhere: each place is ruled out by stopAt or noStop, lies in or behind an avoided zone or past the boundary, or hears no sensor. Add a site near a sensor, or loosen one of these.");
        }
        if (obstacle.limit() == Infeasibility.Limit.OUT_OF_REACH
                && !problem.network().links().isEmpty()) {
            double best = bestDeliveryToAStop(problem, obstacle.sensor());
            return Optional.of("The data of " + sensor + " has no way to any stop over links that deliver "
                    + (best > 0 && best < problem.network().links().minDelivery()
                            ? "minDelivery in both directions. Lower that to "
                                    + Figures.number(100 * best * (1 + 1e-12), 6, RoundingMode.FLOOR) + " %"
                            : "in both directions, as the acknowledgements need. Give it such a link or a relay")
                    + ", or let the sink stop within range of it.");
        }
        if (obstacle.limit() == Infeasibility.Limit.OUT_OF_REACH && !open) {
            return Optional.of(
                    "The data of " + sensor
                            + " has no way to any stop that the sink can get to. Add a site within range of it, or a neighbour that relays.");
        }
        if (obstacle.limit() == Infeasibility.Limit.BITRATE
                && problem.network().radio().datasheet().isPresent()) {
            return Optional.of("The sensors make " + Figures.quantity(obstacle.needed() / 2, Dimension.DATA_RATE)
                    + ", but with headers and gaps the sink takes in only "
                    + Figures.quantity(obstacle.actual(), Dimension.DATA_RATE)
                    + ". Lower the rates, or raise payload.");
        }
        return Optional.empty();
    }

    /**
     * What to say of a drone's round that takes longer than most can fly, while the mission does not say how long this
     * one can.
     */
    public static Optional<String> longFlight(Itinerary tour) {
        Mission mission = tour.problem().mission();
        return tour.sorties().stream()
                .filter(trip -> trip.round().isPresent()
                        && mission.terrain().height() > 0
                        && Double.isInfinite(mission.sorties().endurance())
                        && trip.homeAt() > Itinerary.LONG_FLIGHT)
                .max(Comparator.comparingDouble(Itinerary::homeAt))
                .map(trip -> "The drone would be in the air for " + Figures.time(trip.homeAt()) + ", "
                        + Figures.time(trip.standing())
                        + " of it hovering. Add endurance, and sorties if one charge is not enough.");
    }

    /** A round value for that setting which removes the obstacle. */
    public static String remedy(Problem problem, Infeasibility obstacle) {
        return switch (obstacle.limit()) {
            case NO_STOP, OUT_OF_REACH, UNKNOWN_GROUND -> "";
            case EVERY, ENDURANCE -> Figures.atLeast(obstacle.needed(), Dimension.TIME);
            case AIRTIME ->
                problem.network().sensors().stream()
                                        .map(Sensor::rate)
                                        .distinct()
                                        .count()
                                == 1
                        ? Figures.atMost(obstacle.needed() / problem.network().size(), Dimension.DATA_RATE)
                        : Figures.number(100 * obstacle.needed() / obstacle.actual(), 2, RoundingMode.FLOOR)
                                + "% of what it is";
            case SORTIES -> Long.toString((long) obstacle.needed());
            case BITRATE -> Figures.atLeast(obstacle.needed(), Dimension.DATA_RATE);
            // A period that is rounded up fills the buffer further.
            case BUFFER_SIZE -> Figures.atLeast(obstacle.needed() * 1.1, Dimension.DATA);
            case MAX_LEG, MAX_TOUR -> Figures.atLeast(obstacle.needed(), Dimension.LENGTH);
            case BUFFER ->
                Figures.atLeast(problem.mission().speed() * obstacle.needed() / obstacle.actual(), Dimension.SPEED);
            case REBUILD -> Figures.atMost(obstacle.needed(), Dimension.ENERGY);
            case MIN_SOJOURN, MIN_LIFETIME -> Figures.atMost(obstacle.needed(), Dimension.TIME);
        };
    }

    private static String gap(Problem problem, int place) {
        Point at = problem.motion()
                .gap(problem.network().base(), problem.place(place).position())
                .orElseThrow();
        return "(" + Figures.decimals(at.x(), 0) + ", " + Figures.decimals(at.y(), 0) + ")";
    }

    /** What the worst link delivers on the best way from a sensor to one that the sink may stop at or hear; 0 without a way. */
    private static double bestDeliveryToAStop(Problem problem, int sensor) {
        Network network = problem.network();
        Reach reach = new Reach(network);
        Set<Integer> heard = IntStream.range(0, problem.places())
                .filter(problem::mayStopAt)
                .flatMap(place -> place < network.size() && network.radio().receiver() == Receiver.NODE
                        ? IntStream.of(place)
                        : IntStream.of(
                                reach.near(problem.antenna(problem.place(place).position()))))
                .boxed()
                .collect(Collectors.toSet());
        Map<Integer, List<Link>> from = network.links().all().stream()
                .flatMap(link -> Stream.of(link, new Link(link.to(), link.from(), link.back(), link.delivery())))
                .filter(link -> network.sensor(link.to()).relays())
                .collect(Collectors.groupingBy(Link::from));
        ToDoubleFunction<Link> worse = link -> Math.min(link.delivery(), link.back());
        PriorityQueue<Link> open =
                new PriorityQueue<>(Comparator.comparingDouble(worse).reversed());
        open.addAll(from.getOrDefault(sensor, List.of()));
        Set<Integer> seen = new HashSet<>(Set.of(sensor));
        for (double worst = 1; !open.isEmpty(); ) {
            Link link = open.remove();
            worst = Math.min(worst, worse.applyAsDouble(link));
            if (heard.contains(link.to())) {
                return worst;
            }
            open.addAll(seen.add(link.to()) ? from.getOrDefault(link.to(), List.of()) : List.of());
        }
        return 0;
    }

    /** Whether the ground hides a sensor from a place in its range, or from the sink there. */
    private static boolean isShadowed(Problem problem, int sensor) {
        Reach reach = new Reach(problem.network());
        Point at = problem.place(sensor).position();
        return problem.network().hasShadows()
                && IntStream.range(0, problem.places())
                        .mapToObj(place -> problem.place(place).position())
                        .flatMap(place -> Stream.of(place, problem.antenna(place)))
                        .anyMatch(radio -> radio.distanceTo(at)
                                        <= problem.network().radio().range()
                                && !reach.reaches(sensor, radio));
    }

    /** Says why the sink hears no sensor at a site. */
    public static String silent(Problem problem, int site) {
        String name = Names.show(problem.place(site).name());
        return new Reach(problem.network())
                                .shadowed(problem.antenna(problem.place(site).position()))
                                .length
                        > 0
                ? "The ground hides every sensor in range from the sink at " + name
                        + ", so it is never a stop. Raise antenna or height, or move the site."
                : "No sensor is within "
                        + Figures.metres(problem.network().radio().range()) + " of the sink at " + name
                        + ", so it is never a stop. Move it nearer to one, or remove it.";
    }

    private static String airLimits(Problem problem) {
        double dutyCycle =
                problem.network().radio().datasheet().map(Datasheet::dutyCycle).orElse(1.0);
        return (dutyCycle < 1 ? "a dutyCycle of " + Figures.percent(dutyCycle) + " and " : "") + "a maxBusy of "
                + Figures.percent(problem.network().radio().channel().maxBusy());
    }
}
