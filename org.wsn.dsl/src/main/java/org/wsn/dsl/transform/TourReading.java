package org.wsn.dsl.transform;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.model.FormerPlan;
import org.wsn.dsl.wsn.Aimed;
import org.wsn.dsl.wsn.Location;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** From a written tour to the solver's, in which the free points get indices after the network's places. */
public final class TourReading {
    private final Map<Location, Integer> places;
    private final Network network;
    private final Ground floor;
    private final Map<Point, Integer> points = new LinkedHashMap<>();

    private TourReading(Problem problem, Map<Location, Integer> places) {
        network = problem.network();
        floor = problem.floor();
        this.places = places;
    }

    /** Nothing unless all of it can be read. Routes are read only for rounds, and last one second. */
    public static Optional<Tour> of(org.wsn.dsl.wsn.Tour written, Problem problem, Map<Location, Integer> places) {
        TourReading reading = new TourReading(problem, places);
        Optional<List<Stop>> stops = reading.stops(written.getStops());
        boolean routed = problem.inRounds() && written.getRoutes() != null;
        List<org.wsn.dsl.wsn.Flow> sends = routed ? written.getRoutes().getSends() : List.of();
        List<org.wsn.dsl.wsn.Flow> uploads = routed ? written.getRoutes().getUploads() : List.of();
        if (stops.isEmpty()
                || !sends.stream()
                        .allMatch(send -> reading.knows(send) && send.getPlace() instanceof org.wsn.dsl.wsn.Sensor)
                || !uploads.stream().allMatch(reading::knows)) {
            return Optional.empty();
        }
        Routing routing = new Routing(reading.flows(sends), reading.flows(uploads), 1);
        return Optional.of(new Tour(
                stops.get(),
                Optional.of(routing).filter(all -> problem.inRounds()),
                List.copyOf(reading.points.keySet())));
    }

    /** The stops alone, whatever has become of the routes. */
    public static Optional<Tour> stopsOf(org.wsn.dsl.wsn.Tour written, Problem problem, Map<Location, Integer> places) {
        TourReading reading = new TourReading(problem, places);
        return reading.stops(written.getStops())
                .map(stops -> new Tour(stops, Optional.empty(), List.copyOf(reading.points.keySet())));
    }

    /** What is left of a tour. An upload counts only as data for the sink, so it names the first place. */
    public static Optional<FormerPlan> former(
            org.wsn.dsl.wsn.Tour written, Problem problem, Map<Location, Integer> places) {
        TourReading reading = new TourReading(problem, places);
        List<org.wsn.dsl.wsn.Flow> sends =
                written.getRoutes() == null ? List.of() : written.getRoutes().getSends();
        List<org.wsn.dsl.wsn.Flow> uploads =
                written.getRoutes() == null ? List.of() : written.getRoutes().getUploads();
        Set<Location> stranded = sends.stream()
                .filter(send -> !reading.knows(send) || !(send.getPlace() instanceof org.wsn.dsl.wsn.Sensor))
                .<Location>map(org.wsn.dsl.wsn.Flow::getFrom)
                .collect(Collectors.toSet());
        Routing routing = new Routing(
                reading.flows(sends.stream()
                        .filter(send -> !stranded.contains(send.getFrom()))
                        .toList()),
                uploads.stream()
                        .filter(upload -> places.containsKey(upload.getFrom()) && !stranded.contains(upload.getFrom()))
                        .map(upload -> new Flow(
                                requireNonNull(places.get(upload.getFrom())),
                                0,
                                Values.si(upload.getRate()).orElse(0)))
                        .toList(),
                1);
        return reading.stops(written.getStops().stream().filter(reading::knows).toList())
                .filter(any -> !written.getStops().isEmpty())
                .map(stops -> new FormerPlan(
                        new Tour(
                                stops,
                                Optional.of(routing).filter(any -> written.getRoutes() != null),
                                List.copyOf(reading.points.keySet())),
                        written.getStops().stream()
                                .filter(stop -> !reading.knows(stop) && stop.getPlace() != null)
                                .map(stop -> String.valueOf(stop.getPlace().getName()))
                                .toList()));
    }

    private Optional<List<Stop>> stops(List<org.wsn.dsl.wsn.Stop> written) {
        if (!written.stream()
                .allMatch(stop -> knows(stop)
                        && Values.si(stop.getStay()).isPresent()
                        && (!stop.isSetSortie() || Values.isTripNumber(stop.getSortie())))) {
            return Optional.empty();
        }
        List<Stop> stops = new ArrayList<>();
        double number = 1;
        int sortie = 1;
        for (org.wsn.dsl.wsn.Stop stop : written) {
            sortie += !stops.isEmpty() && stop.isSetSortie() && stop.getSortie() != number ? 1 : 0;
            number = stop.isSetSortie() ? stop.getSortie() : number;
            stops.add(new Stop(index(stop), Values.si(stop.getStay()).orElseThrow(), sortie));
        }
        return Optional.of(stops);
    }

    /** The stop that an upload names by its number, if the tour has that many. */
    public static Optional<org.wsn.dsl.wsn.Stop> numbered(org.wsn.dsl.wsn.Flow upload) {
        List<org.wsn.dsl.wsn.Stop> stops =
                ((org.wsn.dsl.wsn.Tour) upload.eContainer().eContainer()).getStops();
        double number = upload.getStop();
        return number >= 1 && number <= stops.size() && number == Math.rint(number)
                ? Optional.of(stops.get((int) number - 1))
                : Optional.empty();
    }

    private boolean knows(Aimed part) {
        boolean target = (part instanceof org.wsn.dsl.wsn.Flow upload && upload.isSetStop())
                ? numbered(upload).isPresent()
                : part.getPoint() == null ? places.containsKey(part.getPlace()) : Values.isReadable(part.getPoint());
        return target
                && !(part instanceof org.wsn.dsl.wsn.Flow flow
                        && !(places.containsKey(flow.getFrom())
                                && Values.si(flow.getRate()).isPresent()));
    }

    private int index(Aimed part) {
        if (part instanceof org.wsn.dsl.wsn.Flow upload && upload.isSetStop()) {
            return index(numbered(upload).orElseThrow());
        }
        if (part.getPoint() == null) {
            return requireNonNull(places.get(part.getPlace()));
        }
        Point written = ModelToProblem.point(part.getPoint());
        double z = part.getPoint().isSetZ() ? written.z() : floor.height(written.x(), written.y());
        Point point = new Point(
                written.x() + 0.0,
                written.y() + 0.0,
                (Double.isNaN(z) ? network.base().z() : z) + 0.0);
        return points.computeIfAbsent(point, unseen -> network.places() + points.size());
    }

    private List<Flow> flows(List<org.wsn.dsl.wsn.Flow> written) {
        return written.stream()
                .map(flow -> new Flow(
                        requireNonNull(places.get(flow.getFrom())),
                        index(flow),
                        Values.si(flow.getRate()).orElseThrow()))
                .toList();
    }
}
