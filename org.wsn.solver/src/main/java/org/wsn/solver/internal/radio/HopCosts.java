package org.wsn.solver.internal.radio;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.wsn.solver.model.Link;
import org.wsn.solver.model.MeasuredLinks;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Receiver;

/**
 * What one try of a bit on a hop costs whom, in joules, and the bounds that follow from it. The methods know the radio
 * through this alone, so a bound cannot outlive the radio that it was true for.
 */
public abstract class HopCosts {
    final Network network;
    private final double allData;

    /** Upper limits on a hop's transmissions of each packet, and on its metres. */
    private final double mostTries;

    private final double longest;

    HopCosts(Network network) {
        this.network = network;
        DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
        network.sensors().forEach(sensor -> rates.accept(sensor.rate()));
        allData = rates.getSum();
        MeasuredLinks links = network.links();
        mostTries = links.isEmpty() ? 1 : 1 / (links.minDelivery() * links.minDelivery());
        double metres = network.radio().range() + Point.SLACK;
        for (Link link : links.all()) {
            metres = Math.max(
                    metres,
                    network.sensor(link.from())
                            .position()
                            .distanceTo(network.sensor(link.to()).position()));
        }
        longest = metres;
    }

    public static HopCosts of(Network network) {
        return network.radio().datasheet().isPresent() ? new DatasheetCosts(network) : new FirstOrderCosts(network);
    }

    /** What the sender pays. It never falls with the distance. */
    public abstract double sender(double metres);

    /** What a receiving sensor pays. */
    public abstract double receiver();

    /** What every sensor in range of the sender pays besides, the receiver too. */
    public abstract double nearSender();

    /** What every sensor in range of the receiver or the sink pays besides, the sender too. */
    public abstract double nearReceiver();

    /** The watts that a sensor draws when no data moves. */
    public abstract double standing(int sensor);

    /** Whether anyone but the two ends pays for a hop. */
    public final boolean isOverheard() {
        return nearSender() > 0;
    }

    /** The fewest watts that a sensor draws, wherever the sink is: it sends its own data. */
    public final double least(int sensor) {
        return standing(sensor)
                + (sender(0) + nearReceiver()) * network.sensor(sensor).rate();
    }

    /** The seconds that the network cannot outlive, wherever the sink is. */
    public final double ceiling() {
        return IntStream.range(0, network.size())
                .mapToDouble(j -> network.sensor(j).energy() / Math.abs(least(j)))
                .min()
                .orElseThrow();
    }

    /** The fewest watts that a sensor draws while the sink stays at it, where it may have to gather all data. */
    public final double leastAsHost(int sensor) {
        double others = network.radio().receiver() == Receiver.NODE
                ? allData - network.sensor(sensor).rate()
                : 0;
        return least(sensor) + (sender(0) + receiver()) * others;
    }

    /** The most watts that a sensor draws, wherever the sink is: it relays all data, and hears it on every hop. */
    public final double most(int sensor) {
        double relayed = sender(longest) + receiver();
        return standing(sensor) + allData * mostTries * (relayed + network.size() * (nearSender() + nearReceiver()));
    }
}
