package org.wsn.solver.internal.rounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Routing;

/** Bits a second on some hops, and the lifetime that they give. Immutable. */
final class Flows {
    /** The relative rounding error forgiven on buffers. */
    static final double SLACK = 1e-9;

    private static final double IMBALANCE = 1e-7;

    private final FlowNetwork net;
    private final SortedMap<Integer, Double> rates;

    /** In seconds; -1 if data is lost or a buffer overflows. */
    final double lifetime;

    Flows(FlowNetwork net, SortedMap<Integer, Double> rates) {
        this.net = net;
        this.rates = rates;
        Loads loads = new Loads(net);
        rates.forEach(loads::add);
        double[] watts = loads.watts();
        double seconds = Double.POSITIVE_INFINITY;
        for (int j = 0; j < net.sensors; j++) {
            double arising = net.rate[j] + loads.in[j];
            boolean valid = Math.abs(arising - loads.out[j]) <= IMBALANCE * arising
                    && loads.uploaded[j] <= net.room[j] * (1 + IMBALANCE);
            seconds = Math.min(seconds, valid ? net.energy[j] / Math.abs(watts[j]) : -1);
        }
        lifetime = seconds;
    }

    /**
     * Keeps only the proportions in which each sensor splits its data, and works the rates out afresh, so that they
     * balance however small they are. A sensor without any takes its hop in {@code otherwise}.
     */
    static Flows balanced(FlowNetwork net, SortedMap<Integer, Double> rough, int[] otherwise) {
        SortedMap<Integer, Double> rates = new TreeMap<>(rough);
        int[] senders = new int[net.sensors];
        IntStream.range(0, net.sensors)
                .filter(j -> otherwise[j] >= 0
                        && rough.subMap(net.first[j], net.first[j + 1]).isEmpty())
                .forEach(j -> rates.put(otherwise[j], 1.0));
        rates.keySet().stream().filter(hop -> net.to[hop] >= 0).forEach(hop -> senders[net.to[hop]]++);
        double[] load = net.rate.clone();
        Deque<Integer> ready = IntStream.range(0, net.sensors)
                .filter(j -> senders[j] == 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!ready.isEmpty()) {
            int j = ready.remove();
            SortedMap<Integer, Double> own = rates.subMap(net.first[j], net.first[j + 1]);
            double sum = own.values().stream().mapToDouble(Double::doubleValue).sum();
            own.replaceAll((hop, share) -> load[j] * (share / sum));
            own.forEach((hop, rate) -> {
                int receiver = net.to[hop];
                if (receiver >= 0) {
                    load[receiver] += rate;
                    if (--senders[receiver] == 0) {
                        ready.add(receiver);
                    }
                }
            });
        }
        rates.values().removeIf(rate -> rate == 0);
        return new Flows(net, rates);
    }

    boolean uses(int hop) {
        return rates.containsKey(hop);
    }

    /** The bits a second that the sink takes in at each place. */
    double[] collected() {
        double[] collected = new double[net.uploadsAt.length];
        rates.forEach((hop, rate) -> {
            if (net.to[hop] < 0) {
                collected[~net.to[hop]] += rate;
            }
        });
        return collected;
    }

    /** The routes, with the places under new numbers. */
    Routing routing(IntUnaryOperator number) {
        List<Flow> routes = new ArrayList<>();
        List<Flow> uploads = new ArrayList<>();
        rates.forEach((hop, rate) -> {
            int end = net.to[hop];
            (end < 0 ? uploads : routes).add(new Flow(net.from[hop], end < 0 ? number.applyAsInt(~end) : end, rate));
        });
        return new Routing(routes, uploads, lifetime);
    }
}
