package org.wsn.solver.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.wsn.solver.check.Violation.Rule;
import org.wsn.solver.model.Datasheet;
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

    private static final double HOUR = 3600;

    final List<Violation> violations = new ArrayList<>();
    final Traffic traffic;

    private final Problem problem;
    private final Network network;
    private final Cells cells;
    private final Deliveries deliveries;

    /** The bits a second that each sensor hands over. */
    private final double[] uploaded;

    RoundsCheck(Problem problem, Cells cells, Tour tour, List<Double> seconds) {
        this.problem = problem;
        network = problem.network();
        this.cells = cells;
        deliveries = cells.deliveries;
        uploaded = new double[network.size()];
        traffic = new Traffic(network, cells);
        Routing routing = tour.routing().orElse(new Routing(List.of(), List.of(), 0));
        checkRoutes(routing.routes());
        checkUploads(routing.uploads(), tour);
        for (int j = 0; j < network.size(); j++) {
            double arising = traffic.in[j] + network.sensor(j).rate();
            if (Math.abs(arising - traffic.out[j]) > ROUNDING * arising) {
                violations.add(new Violation.OfSensor(Rule.UNBALANCED, j, traffic.out[j], arising));
            }
        }
        checkTimes(tour.trips(), seconds.iterator());
        traffic.checkAirtime(this::burst, ROUNDING, violations);
    }

    /** The rounds that can fall into one hour, as a multiple of that hour. */
    private double roundsInAnHour() {
        double period = problem.mission().every().orElseThrow();
        return Math.ceil(HOUR / period - 1e-9) * period / HOUR;
    }

    /** The share of its busiest hour that a sensor sends beyond its mean, since each upload comes in one go. */
    double burst(int sensor) {
        return network.radio().datasheet().isEmpty()
                ? 0
                : traffic.airtime(uploaded[sensor], 0) * (roundsInAnHour() - 1);
    }

    /** The sink slows uploads down if its acknowledgements would break the duty cycle. */
    private double goodput() {
        double dutyCycle = network.radio().datasheet().map(Datasheet::dutyCycle).orElse(1.0);
        return dutyCycle < 1 && traffic.airtime(0, network.dataRate()) * roundsInAnHour() > dutyCycle
                ? Math.min(network.radio().goodput(), dutyCycle / traffic.airtime(0, 1))
                : network.radio().goodput();
    }

    /** The decibels by which the ground blocks a flow, if it does. */
    private OptionalDouble shadow(Flow flow, Point to) {
        Point from = sensor(flow.from()).position();
        return cells.unblocked.test(from, to)
                ? OptionalDouble.empty()
                : OptionalDouble.of(cells.diffraction.excess(from, to));
    }

    /** For a tour whose legs take no time. */
    static RoundsCheck untimed(Problem problem, Cells cells, Tour tour) {
        return new RoundsCheck(
                problem.including(tour.points()),
                cells,
                tour,
                Collections.nCopies(tour.ends().size() - 1, 0.0));
    }

    private void checkTimes(List<List<Stop>> trips, Iterator<Double> legs) {
        Mission mission = problem.mission();
        double round = (trips.size() - 1) * mission.sorties().turnaround();
        for (int trip = 0; trip < trips.size(); trip++) {
            double seconds = legs.next();
            for (Stop stop : trips.get(trip)) {
                seconds += stop.stay() + legs.next();
            }
            noteIfOver(new Violation.OfTrip(Rule.SORTIE_TOO_LONG, trip, seconds, mission.usableEndurance()));
            round += seconds;
        }
        noteIfOver(
                new Violation.OfTour(Rule.ROUND_TOO_LONG, round, mission.every().orElseThrow()));
    }

    /** Notes a violation if its figure is over its limit. */
    private void noteIfOver(Violation possible) {
        if (possible.actual() > possible.limit() * (1 + ROUNDING)) {
            violations.add(possible);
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
                violations.add(new Violation.OfRoute(
                        Rule.LINK_TOO_LONG, i, metres, network.radio().range()));
            } else if (!deliveries.areMeasured()) {
                int index = i;
                shadow(route, sensor(route.to()).position())
                        .ifPresent(loss -> violations.add(new Violation.OfRoute(Rule.LINK_SHADOWED, index, loss, 0)));
            }
            if (deliveries.areMeasured() && !deliveries.isUsable(route.from(), route.to())) {
                violations.add(new Violation.OfRoute(
                        Rule.LINK_UNUSABLE,
                        i,
                        deliveries.worse(route.from(), route.to()),
                        network.links().minDelivery()));
            }
            if (!sensor(route.to()).relays()) {
                violations.add(new Violation.OfRoute(Rule.FORBIDDEN_RELAY, i, route.rate(), 0));
            }
        }
    }

    private void checkUploads(List<Flow> uploads, Tour tour) {
        double period = problem.mission().every().orElseThrow();

        Set<Integer> visited = Set.copyOf(tour.places());

        double[] collected = new double[problem.places()];
        for (int i = 0; i < uploads.size(); i++) {
            Flow upload = uploads.get(i);
            if (upload.to() >= problem.places()) {
                throw new IllegalArgumentException(
                        "An upload names place " + upload.to() + ", which the problem lacks");
            }
            Place place = problem.place(upload.to());
            double metres = send(upload, -1, problem.antenna(place.position()));
            uploaded[upload.from()] += upload.rate();
            collected[upload.to()] += upload.rate() * period;
            boolean stranger = network.radio().receiver() == Receiver.NODE
                    && place instanceof Place.AtSensor at
                    && at.sensor() != upload.from();
            double reach = stranger ? 0 : network.radio().range();
            if (stranger || metres > reach + Point.SLACK || !visited.contains(upload.to())) {
                violations.add(new Violation.OfUpload(Rule.UPLOAD_UNHEARD, i, metres, reach));
            } else {
                int index = i;
                shadow(upload, problem.antenna(place.position()))
                        .ifPresent(
                                loss -> violations.add(new Violation.OfUpload(Rule.UPLOAD_SHADOWED, index, loss, 0)));
            }
        }
        IntStream.range(0, collected.length)
                .filter(place -> collected[place] > 0)
                .forEach(place ->
                        traffic.collect(problem.antenna(problem.place(place).position()), collected[place] / period));
        IntStream.range(0, uploaded.length)
                .forEach(j -> noteIfOver(new Violation.OfSensor(
                        Rule.BUFFER_OVERFLOWS,
                        j,
                        uploaded[j] * period,
                        network.sensor(j).buffer())));
        double goodput = goodput();
        for (int i = 0; i < tour.stops().size(); i++) {
            Stop stop = tour.stops().get(i);
            double needed = problem.mission().minSojourn() + collected[stop.place()] / goodput;
            if (stop.stay() < needed * (1 - ROUNDING)) {
                violations.add(new Violation.OfStop(Rule.UPLOAD_UNFINISHED, i, stop.stay(), needed));
            }
        }
    }
}
