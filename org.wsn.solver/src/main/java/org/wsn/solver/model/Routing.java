package org.wsn.solver.model;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How data moves in a mission in rounds.
 *
 * @param routes from sensor to sensor
 * @param uploads from a sensor to the sink
 * @param lifetime the seconds for which the rounds go on
 */
public record Routing(List<Flow> routes, List<Flow> uploads, double lifetime) {
    /** Stands for the sink among the {@link #nextHops}, at whichever stop it is. */
    public static final int SINK = -1;

    public Routing {
        routes = List.copyOf(routes);
        uploads = List.copyOf(uploads);
    }

    /** The bits a second that each collector hands to the sink, by its index. */
    public SortedMap<Integer, Double> uploadedBy() {
        return uploads.stream()
                .collect(Collectors.groupingBy(Flow::from, TreeMap::new, Collectors.summingDouble(Flow::rate)));
    }

    /** For each sensor that sends, the share of its data that goes to each receiver. That is what a sensor must be told. */
    public SortedMap<Integer, SortedMap<Integer, Double>> nextHops() {
        SortedMap<Integer, SortedMap<Integer, Double>> hops = new TreeMap<>();
        Stream.concat(
                        routes.stream(),
                        uploads.stream().map(upload -> new Flow(upload.from(), upload.from(), upload.rate())))
                .filter(flow -> flow.rate() > 0)
                .forEach(flow -> hops.computeIfAbsent(flow.from(), sender -> new TreeMap<>())
                        .merge(flow.to() == flow.from() ? SINK : flow.to(), flow.rate(), Double::sum));
        hops.values().forEach(rates -> {
            double all =
                    rates.values().stream().mapToDouble(Double::doubleValue).sum();
            rates.replaceAll((receiver, rate) -> rate / all);
        });
        return hops;
    }
}
