package org.wsn.solver.model;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The stops in driving order. The base at both ends is implied, and between two stops of different sorties. A tour in
 * rounds has a routing.
 *
 * @param points the free points among its stops, whose indices follow those of the problem's places
 */
public record Tour(List<Stop> stops, Optional<Routing> routing, List<Point> points) {
    /** Stands for the base among the indices of places. */
    public static final int BASE = -1;

    /** A tour of fewer metres than this stays at the base, and needs no vehicle. */
    public static final double STANDSTILL = 0.01;

    public Tour {
        stops = List.copyOf(stops);
        points = List.copyOf(points);
    }

    /** A tour without free points. */
    public Tour(List<Stop> stops, Optional<Routing> routing) {
        this(stops, routing, List.of());
    }

    /** A tour in which the sink parks. */
    public Tour(List<Stop> stops) {
        this(stops, Optional.empty());
    }

    /** In seconds: the sum of the stays, or in rounds the routing's. */
    public double lifetime() {
        if (routing.isPresent()) {
            return routing.get().lifetime();
        }
        DoubleSummaryStatistics stays = new DoubleSummaryStatistics();
        stops.forEach(stop -> stays.accept(stop.stay()));
        return stays.getSum();
    }

    /**
     * The hosts' indices in driving order. It is the same as {@link #places}, so other stops have indices past the
     * sensors.
     */
    public List<Integer> sensors() {
        return stops.stream().map(Stop::sensor).toList();
    }

    /** The indices of the stops' {@link Problem#place(Tour, int) places} in driving order. */
    public List<Integer> places() {
        return stops.stream().map(Stop::place).toList();
    }

    /** The stops of each trip. A tour without stops is one empty trip. */
    public List<List<Stop>> trips() {
        List<List<Stop>> trips = new ArrayList<>();
        int first = 0;
        for (int i = 1; i < stops.size(); i++) {
            if (stops.get(i).sortie() != stops.get(i - 1).sortie()) {
                trips.add(stops.subList(first, i));
                first = i;
            }
        }
        trips.add(stops.subList(first, stops.size()));
        return trips;
    }

    /** The ends of all legs in order: {@link #BASE}, the places of the first trip, the base again, and so on. */
    public List<Integer> ends() {
        List<Integer> ends = new ArrayList<>(List.of(BASE));
        for (List<Stop> trip : trips()) {
            trip.forEach(stop -> ends.add(stop.place()));
            ends.add(BASE);
        }
        return ends;
    }

    /** Only the stops that pass a test, by their places' indices, and without routes. */
    public Tour only(IntPredicate kept) {
        return new Tour(stops.stream().filter(stop -> kept.test(stop.place())).toList(), Optional.empty(), points);
    }

    /** The same stops without routes, for the network that has one more sensor after so many. */
    public Tour withSensorAdded(int sensors) {
        return new Tour(
                stops.stream()
                        .map(stop ->
                                new Stop(stop.place() + (stop.place() < sensors ? 0 : 1), stop.stay(), stop.sortie()))
                        .toList(),
                Optional.empty(),
                points);
    }
}
