package org.wsn.planning.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wording.Breaches;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.Violation;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/**
 * The one round that collects the backlog after missed visits. It keeps the stops, their order and the routes. Its stays are longer, so
 * it splits the sorties that no longer fit.
 *
 * @param lost the bits that each overflowing buffer has lost by then, by the sensor's index
 */
public record CatchUp(int missed, Itinerary tour, SortedMap<Integer, Double> lost) {
    private static final int NAMED = 12;

    /**
     * For a mission's written tour.
     *
     * @throws InputException if there is no current tour in rounds, or no such round keeps the limits
     */
    public static CatchUp of(MissionModel mission, int missed) throws InputException {
        Itinerary standing = mission.current()
                .filter(tour -> tour.round().isPresent())
                .orElseThrow(() -> new InputException("Only a current tour in rounds has a backlog, and mission "
                        + Names.show(mission.name()) + " has none. Give it 'every', solve it and write its tour."));
        Problem old = standing.problem();
        Routing routing = standing.tour().routing().orElseThrow();
        double period = (missed + 1.0) * old.mission().every().orElseThrow();
        SortedMap<Integer, Double> uploaded = routing.uploadedBy();
        SortedMap<Integer, Double> lost = new TreeMap<>(uploaded);
        lost.replaceAll((sensor, rate) ->
                rate * period * (1 - 1e-6) - old.network().sensor(sensor).buffer());
        lost.values().removeIf(bits -> bits <= 0);
        List<Flow> uploads = routing.uploads().stream()
                .map(upload -> new Flow(
                        upload.from(),
                        upload.to(),
                        upload.rate()
                                * Math.min(
                                        1,
                                        old.network().sensor(upload.from()).buffer()
                                                / period
                                                / Math.max(
                                                        Double.MIN_NORMAL, uploaded.getOrDefault(upload.from(), 0.0)))))
                .toList();
        Problem problem = old.with(old.mission()
                .withEvery(period)
                .withoutMinLifetime()
                .withSorties(old.mission().sorties().withMost(Sorties.MAX)));
        PlanChecker checker = new PlanChecker(problem);
        Tour tour = checker.untilEmpty(new Tour(
                stops(checker, standing.tour(), uploads),
                Optional.of(new Routing(routing.routes(), uploads, 1)),
                standing.tour().points()));
        Audit audit = checker.check(tour);
        // What a full buffer has lost is received and never passed on, which the checker rightly sees.
        List<Violation> others = audit.violations().stream()
                .filter(found -> !(found instanceof Violation.OfSensor at
                        && at.rule() == Violation.Rule.UNBALANCED
                        && lost.containsKey(at.sensor())))
                .toList();
        Itinerary round = new Itinerary(
                problem,
                tour,
                new Audit(audit.legs(), audit.seconds(), audit.energyUsed(), audit.firstToDie(), others),
                Optional.empty(),
                false);
        if (!others.isEmpty()) {
            throw new InputException("One round cannot collect the backlog. " + Breaches.of(round)
                    + " Fly the standing plan " + (missed + 1) + " times instead.");
        }
        return new CatchUp(missed, round, lost);
    }

    /** The standing stops with their longer stays. A new sortie starts wherever the next stop would not fit. */
    private static List<Stop> stops(PlanChecker checker, Tour standing, List<Flow> uploads) {
        Mission mission = checker.problem().mission();
        double perRate = mission.every().orElseThrow() / checker.problem().goodput();
        Map<Integer, Double> collected =
                uploads.stream().collect(Collectors.groupingBy(Flow::to, Collectors.summingDouble(Flow::rate)));
        List<Stop> stops = new ArrayList<>();
        int sortie = 0;
        for (List<Stop> trip : standing.trips()) {
            int first = stops.size();
            sortie++;
            for (Stop stop : trip) {
                double stay = mission.minSojourn() + perRate * collected.getOrDefault(stop.place(), 0.0);
                stops.add(new Stop(stop.place(), stay, sortie));
                if (stops.size() > first + 1
                        && !fits(
                                checker,
                                new Tour(stops.subList(first, stops.size()), Optional.empty(), standing.points()))) {
                    first = stops.size() - 1;
                    stops.set(first, new Stop(stop.place(), stay, ++sortie));
                }
            }
        }
        return stops;
    }

    private static boolean fits(PlanChecker checker, Tour trip) {
        double usable = checker.problem().mission().usableEndurance();
        return Double.isInfinite(usable)
                || trip.lifetime()
                                + checker.checkRoute(trip).seconds().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum()
                        <= usable;
    }

    /** Whose buffers overflow, in a sentence. */
    public String overflows() {
        DoubleFunction<String> amount =
                Figures.column(lost.values().stream().mapToDouble(Double::doubleValue), Dimension.DATA);
        return lost.isEmpty()
                ? "No buffer overflows."
                : "These buffers overflow, and lose so much: "
                        + Names.list(
                                lost.entrySet().stream()
                                        .map(entry -> tour.place(entry.getKey()).name() + " ("
                                                + amount.apply(entry.getValue()) + ")")
                                        .toList(),
                                "and",
                                NAMED)
                        + ".";
    }
}
