package org.wsn.dsl.transform;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wsn.dsl.meta.Values;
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
        boolean routed = problem.inRounds() && written.getRoutes() != null;
        List<org.wsn.dsl.wsn.Flow> sends = routed ? written.getRoutes().getSends() : List.of();
        List<org.wsn.dsl.wsn.Flow> uploads = routed ? written.getRoutes().getUploads() : List.of();
        if (!written.getStops().stream()
                        .allMatch(stop -> reading.knows(stop)
                                && Values.si(stop.getStay()).isPresent()
                                && (!stop.isSetSortie() || Values.isTripNumber(stop.getSortie())))
                || !sends.stream()
                        .allMatch(send -> reading.knows(send) && send.getPlace() instanceof org.wsn.dsl.wsn.Sensor)
                || !uploads.stream().allMatch(reading::knows)) {
            return Optional.empty();
        }
        List<Stop> stops = new ArrayList<>();
        double number = 1;
        int sortie = 1;
        for (org.wsn.dsl.wsn.Stop stop : written.getStops()) {
            sortie += !stops.isEmpty() && stop.isSetSortie() && stop.getSortie() != number ? 1 : 0;
            number = stop.isSetSortie() ? stop.getSortie() : number;
            stops.add(new Stop(reading.index(stop), Values.si(stop.getStay()).orElseThrow(), sortie));
        }
        Routing routing = new Routing(reading.flows(sends), reading.flows(uploads), 1);
        return Optional.of(new Tour(
                stops, Optional.of(routing).filter(all -> problem.inRounds()), List.copyOf(reading.points.keySet())));
    }

    private boolean knows(Aimed part) {
        boolean target =
                part.getPoint() == null ? places.containsKey(part.getPlace()) : Values.isReadable(part.getPoint());
        return target
                && !(part instanceof org.wsn.dsl.wsn.Flow flow
                        && !(places.containsKey(flow.getFrom())
                                && Values.si(flow.getRate()).isPresent()));
    }

    private int index(Aimed part) {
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
