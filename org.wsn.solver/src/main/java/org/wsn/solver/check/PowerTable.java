package org.wsn.solver.check;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Place;

/**
 * What the sensors of one network draw while the sink stays at each place, worked out from the definition when it is
 * first asked for. It does not depend on the mission, so the missions of a network can share one. Not thread-safe.
 */
public final class PowerTable {
    private static final int REMEMBERED_FIGURES = 8_000_000;

    private final Network network;
    private final Cache<Integer, double[]> watts;
    private final double[] airtime;
    private final double[] endurance;
    private final double height;
    private final Map<Double, PowerTable> lifted = new HashMap<>();
    private @Nullable Cells cells;

    /** The table for a sink on the ground. */
    public PowerTable(Network network) {
        this(network, 0);
    }

    private PowerTable(Network network, double height) {
        this.network = network;
        this.height = height;
        endurance = new double[network.places()];
        Arrays.fill(endurance, Double.NaN);
        airtime = endurance.clone();
        watts = CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .maximumSize(1 + REMEMBERED_FIGURES / network.size())
                .build();
    }

    public Network network() {
        return network;
    }

    /**
     * The watts that each sensor draws, by index.
     *
     * @throws IllegalArgumentException if the network is not connected
     */
    public double[] at(int stop) {
        return shared(stop).clone();
    }

    /**
     * The seconds until the first battery is empty, for a sink that makes this one stop and pays for its rebuild. It is
     * negative if the rebuild alone takes more than a battery holds.
     *
     * @throws IllegalArgumentException if the network is not connected
     */
    public double endurance(int stop) {
        if (Double.isNaN(endurance[stop])) {
            double[] drawn = shared(stop);
            endurance[stop] = Double.POSITIVE_INFINITY;
            for (int j = 0; j < drawn.length; j++) {
                double left = network.sensor(j).energy() - network.radio().rebuild();
                if (left < 0 || drawn[j] > 0) {
                    endurance[stop] = Math.min(endurance[stop], left / drawn[j]);
                }
            }
        }
        return endurance[stop];
    }

    /** The most that the tree at a stop uses of maxBusy or dutyCycle, as a share of that limit; 1 where it keeps both. */
    public double airtime(int stop) {
        if (Double.isNaN(airtime[stop])) {
            shared(stop);
        }
        return airtime[stop];
    }

    double[] shared(int stop) {
        double[] row = watts.getIfPresent(stop);
        if (row == null) {
            Traffic traffic = traffic(stop);
            row = traffic.watts();
            watts.put(stop, row);
            List<Violation> broken = new ArrayList<>();
            traffic.checkAirtime(sensor -> 0, 0, broken);
            double dutyCycle =
                    network.radio().datasheet().map(Datasheet::dutyCycle).orElse(1.0);
            airtime[stop] = broken.stream()
                    .mapToDouble(violation -> violation.actual() / violation.limit())
                    .reduce(Math.max(1, dutyCycle < 1 ? traffic.sinkSending() / dutyCycle : 0), Math::max);
        }
        return row;
    }

    /** The table for a sink whose radio is so many metres above each stop. */
    PowerTable lifted(double metres) {
        return metres == height ? this : lifted.computeIfAbsent(metres, key -> new PowerTable(network, metres));
    }

    boolean hearsAnyone(Place place) {
        return (place instanceof Place.AtSensor && height == 0)
                || cells().heardAt(
                                place,
                                network.antenna(place.position(), height),
                                network.radio().receiver())
                        .findAny()
                        .isPresent();
    }

    Traffic traffic(int stop) {
        return new ForwardingTree(network, cells(), stop, height).traffic();
    }

    Cells cells() {
        cells = cells == null ? new Cells(network) : cells;
        return cells;
    }
}
