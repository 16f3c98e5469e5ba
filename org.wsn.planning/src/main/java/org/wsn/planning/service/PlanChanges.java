package org.wsn.planning.service;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Tour;

/**
 * What the vehicle and the sensors must be told if a new tour takes the place of the written one.
 *
 * @param added the new stops
 * @param dropped the stops that the new tour does without, and that still exist
 * @param lost the names of the stops that have died or were deleted
 * @param rerouted the sensors that send to other receivers than before, or split their data otherwise
 */
public record PlanChanges(List<Place> added, List<Place> dropped, List<String> lost, List<Place> rerouted) {
    /** A sensor whose shares differ by no more than this keeps its routes. */
    private static final double SAME_SHARE = 1e-3;

    private static final int NAMED = 12;

    /** Nothing if the mission had no tour. */
    public static Optional<PlanChanges> of(MissionModel mission, Itinerary tour) {
        return mission.former().map(former -> {
            List<Place> before = stops(mission.problem(), former.remains());
            List<Place> after = stops(tour.problem(), tour.tour());
            Map<Integer, SortedMap<Integer, Double>> old =
                    former.remains().routing().map(Routing::nextHops).orElseGet(TreeMap::new);
            return new PlanChanges(
                    without(after, before),
                    without(before, after),
                    former.lostStops(),
                    tour.tour().routing().stream()
                            .flatMap(routing -> routing.nextHops().entrySet().stream())
                            .filter(sensor ->
                                    differ(sensor.getValue(), old.getOrDefault(sensor.getKey(), new TreeMap<>())))
                            .map(sensor -> tour.place(sensor.getKey()))
                            .toList());
        });
    }

    private static List<Place> stops(Problem problem, Tour tour) {
        return tour.places().stream().map(place -> problem.place(tour, place)).toList();
    }

    private static List<Place> without(List<Place> places, List<Place> others) {
        Set<String> labels = Set.copyOf(names(others));
        return places.stream()
                .filter(place -> !labels.contains(Snippets.label(place)))
                .toList();
    }

    private static boolean differ(Map<Integer, Double> shares, Map<Integer, Double> others) {
        return !others.keySet().containsAll(shares.keySet())
                || others.entrySet().stream()
                        .anyMatch(
                                hop -> Math.abs(hop.getValue() - shares.getOrDefault(hop.getKey(), 0.0)) > SAME_SHARE);
    }

    /** The names of places; a free stop has its position for one. */
    public static List<String> names(List<Place> places) {
        return places.stream().map(Snippets::label).toList();
    }

    /** The names of all stops that the vehicle no longer makes. */
    public List<String> stopsDropped() {
        return Stream.concat(names(dropped).stream(), lost.stream()).toList();
    }

    /** In a few sentences, with names. */
    public String describe() {
        String text = Stream.of(
                        sentence("Stops added: ", names(added)),
                        sentence("Stops dropped: ", stopsDropped()),
                        sentence("New routes for ", names(rerouted)))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        return text.isEmpty() ? "No stop and no route has changed." : text;
    }

    private static Optional<String> sentence(String lead, List<String> names) {
        return Optional.of(names)
                .filter(any -> !names.isEmpty())
                .map(any -> lead + Names.list(names, "and", NAMED) + ".");
    }

    /** In one line, as counts. */
    public String summary() {
        return Figures.count(added.size(), "stop") + " added, " + stopsDropped().size() + " dropped, new routes for "
                + Figures.count(rerouted.size(), "sensor");
    }
}
