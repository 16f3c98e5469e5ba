package org.wsn.solver.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wsn.solver.check.Violation.Rule;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Network;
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
    final double[] watts;

    private final Problem problem;
    private final Network network;
    private final double[] in;
    private final double[] out;

    RoundsCheck(Problem problem, Tour tour, double length) {
        this.problem = problem;
        network = problem.network();
        watts = network.sensors().stream().mapToDouble(Sensor::idle).toArray();
        in = network.sensors().stream().mapToDouble(Sensor::rate).toArray();
        out = new double[network.size()];
        Routing routing = tour.routing().orElse(new Routing(List.of(), List.of(), 0));
        checkRoutes(routing.routes());
        checkUploads(routing.uploads(), tour);
        for (int j = 0; j < in.length; j++) {
            if (Math.abs(in[j] - out[j]) > ROUNDING * in[j]) {
                violations.add(new Violation(Rule.UNBALANCED, j, out[j], in[j]));
            }
        }
        double seconds = length / problem.mission().speed()
                + tour.stops().stream().mapToDouble(Stop::stay).sum();
        atMost(Rule.ROUND_TOO_LONG, 0, seconds, problem.mission().every().orElseThrow());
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

    /** Charges the sender, and returns the distance. */
    private double send(Flow flow, Point to) {
        double metres = sensor(flow.from()).position().distanceTo(to);
        watts[flow.from()] += network.radio().send(metres) * flow.rate();
        out[flow.from()] += flow.rate();
        return metres;
    }

    private void checkRoutes(List<Flow> routes) {
        for (int i = 0; i < routes.size(); i++) {
            Flow route = routes.get(i);
            double metres = send(route, sensor(route.to()).position());
            watts[route.to()] += network.radio().electronics() * route.rate();
            in[route.to()] += route.rate();
            if (metres > network.radio().range() + Point.SLACK) {
                violations.add(new Violation(
                        Rule.LINK_TOO_LONG, i, metres, network.radio().range()));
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
            double metres = send(upload, sensor(upload.to()).position());
            held[upload.from()] += upload.rate() * period;
            collected[upload.to()] += upload.rate() * period;
            boolean heard = network.radio().receiver() == Receiver.SINK
                    ? metres <= network.radio().range() + Point.SLACK
                    : upload.from() == problem.place(upload.to()).host();
            if (!heard || !visited.contains(upload.to())) {
                violations.add(new Violation(
                        Rule.UPLOAD_UNHEARD,
                        i,
                        metres,
                        network.radio().receiver() == Receiver.SINK
                                ? network.radio().range()
                                : 0));
            }
        }
        IntStream.range(0, held.length)
                .forEach(j -> atMost(
                        Rule.BUFFER_OVERFLOWS, j, held[j], network.sensor(j).buffer()));
        for (int i = 0; i < tour.stops().size(); i++) {
            Stop stop = tour.stops().get(i);
            double needed = problem.mission().minSojourn()
                    + collected[stop.place()] / network.radio().bitrate();
            if (stop.stay() < needed * (1 - ROUNDING)) {
                violations.add(new Violation(Rule.UPLOAD_UNFINISHED, i, stop.stay(), needed));
            }
        }
    }
}
