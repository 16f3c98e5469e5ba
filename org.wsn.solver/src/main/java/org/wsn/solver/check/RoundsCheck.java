package org.wsn.solver.check;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wsn.solver.check.Violation.Rule;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** Checks the routes, buffers and period of a tour in rounds, and adds up what each sensor draws. */
final class RoundsCheck {
    /** Written flows are rounded, so this relative error is forgiven on all that follows from them. */
    static final double ROUNDING = 1e-6;

    final List<Violation> violations = new ArrayList<>();
    final Traffic traffic;

    private final Problem problem;
    private final Network network;
    private final Deliveries deliveries;

    RoundsCheck(Problem problem, Cells cells, Tour tour, List<Double> seconds) {
        this.problem = problem;
        network = problem.network();
        deliveries = cells.deliveries;
        traffic = new Traffic(network, cells);
        Routing routing = tour.routing().orElse(new Routing(List.of(), List.of(), 0));
        checkRoutes(routing.routes());
        checkUploads(routing.uploads(), tour);
        for (int j = 0; j < network.size(); j++) {
            double arising = traffic.in[j] + network.sensor(j).rate();
            if (Math.abs(arising - traffic.out[j]) > ROUNDING * arising) {
                violations.add(new Violation(Rule.UNBALANCED, j, traffic.out[j], arising));
            }
        }
        checkTimes(tour.trips(), seconds.iterator());
    }

    private void checkTimes(List<List<Stop>> trips, Iterator<Double> legs) {
        Mission mission = problem.mission();
        double round = (trips.size() - 1) * mission.sorties().turnaround();
        for (int trip = 0; trip < trips.size(); trip++) {
            double seconds = legs.next();
            for (Stop stop : trips.get(trip)) {
                seconds += stop.stay() + legs.next();
            }
            atMost(Rule.SORTIE_TOO_LONG, trip, seconds, mission.usableEndurance());
            round += seconds;
        }
        atMost(Rule.ROUND_TOO_LONG, 0, round, mission.every().orElseThrow());
    }

    private void atMost(Rule rule, int index, double actual, double limit) {
        if (actual > limit * (1 + ROUNDING)) {
            violations.add(new Violation(rule, index, actual, limit));
        }
    }

    private Sensor sensor(int index) {
        if (index >= network.size()) {
            throw new IllegalArgumentException(
                    "A flow names sensor " + index + ", but the network's indices end at " + (network.size() - 1));
        }
        return network.sensor(index);
    }

    /** Puts a flow on the air, and returns the distance. */
    private double send(Flow flow, int receiver, Point to) {
        double metres = sensor(flow.from()).position().distanceTo(to);
        traffic.send(flow.from(), receiver, metres, flow.rate());
        return metres;
    }

    private void checkRoutes(List<Flow> routes) {
        for (int i = 0; i < routes.size(); i++) {
            Flow route = routes.get(i);
            double metres = send(route, route.to(), sensor(route.to()).position());
            if (!deliveries.areMeasured() && metres > network.radio().range() + Point.SLACK) {
                violations.add(new Violation(
                        Rule.LINK_TOO_LONG, i, metres, network.radio().range()));
            }
            if (deliveries.areMeasured() && !deliveries.isUsable(route.from(), route.to())) {
                violations.add(new Violation(
                        Rule.LINK_UNUSABLE,
                        i,
                        deliveries.worse(route.from(), route.to()),
                        network.links().minDelivery()));
            }
            if (!sensor(route.to()).relays()) {
                violations.add(new Violation(Rule.FORBIDDEN_RELAY, i, route.rate(), 0));
            }
        }
    }

    private void checkUploads(List<Flow> uploads, Tour tour) {
        double period = problem.mission().every().orElseThrow();

        Set<Integer> visited = Set.copyOf(tour.places());
        double[] held = new double[network.size()];
        double[] collected = new double[problem.places()];
        for (int i = 0; i < uploads.size(); i++) {
            Flow upload = uploads.get(i);
            if (upload.to() >= problem.places()) {
                throw new IllegalArgumentException(
                        "An upload names place " + upload.to() + ", which the problem lacks");
            }
            Place place = problem.place(upload.to());
            double metres = send(upload, -1, problem.antenna(place.position()));
            held[upload.from()] += upload.rate() * period;
            collected[upload.to()] += upload.rate() * period;
            boolean hosted = network.radio().receiver() == Receiver.NODE && place.host() != Place.NO_HOST;
            boolean stranger = hosted && upload.from() != place.host();
            double reach = stranger ? 0 : network.radio().range();
            if (stranger || metres > reach + Point.SLACK || !visited.contains(upload.to())) {
                violations.add(new Violation(Rule.UPLOAD_UNHEARD, i, metres, reach));
            }
        }
        IntStream.range(0, collected.length)
                .filter(place -> collected[place] > 0)
                .forEach(place ->
                        traffic.collect(problem.antenna(problem.place(place).position()), collected[place] / period));
        IntStream.range(0, held.length)
                .forEach(j -> atMost(
                        Rule.BUFFER_OVERFLOWS, j, held[j], network.sensor(j).buffer()));
        for (int i = 0; i < tour.stops().size(); i++) {
            Stop stop = tour.stops().get(i);
            double needed = problem.mission().minSojourn()
                    + collected[stop.place()] / network.radio().goodput();
            if (stop.stay() < needed * (1 - ROUNDING)) {
                violations.add(new Violation(Rule.UPLOAD_UNFINISHED, i, stop.stay(), needed));
            }
        }
    }
}
