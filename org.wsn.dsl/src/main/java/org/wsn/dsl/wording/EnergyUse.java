package org.wsn.dsl.wording;

import static java.util.stream.Collectors.joining;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.RadioUse;
import org.wsn.solver.check.Spending;

/** Where a tour's energy goes. */
public final class EnergyUse {
    /** The parts of a {@link Spending}, in the order of {@link #parts}. */
    public static final List<String> PARTS =
            List.of("own data", "relaying", "overhead", "overhearing", "listening", "idle", "retries");

    /** Views ask again and again, and each answer takes a tree for every stop. */
    private static final Cache<Audit, RadioUse> KNOWN =
            CacheBuilder.newBuilder().weakKeys().maximumSize(16).build();

    private final RadioUse use;

    public EnergyUse(Itinerary tour) {
        use = KNOWN.asMap().computeIfAbsent(tour.audit(), audit -> new PlanChecker(tour.problem()).use(tour.tour()));
    }

    /** A sensor's joules over the lifetime, by {@link #PARTS}. */
    public List<Double> parts(int sensor) {
        Spending joules = use.joules().get(sensor);
        return List.of(
                joules.ownData(),
                joules.relaying(),
                joules.overhead(),
                joules.overhearing(),
                joules.listening(),
                joules.idle(),
                joules.retries());
    }

    /** The same as shares of all that it uses. */
    public List<Double> shares(int sensor) {
        double total = use.joules().get(sensor).total();
        return parts(sensor).stream()
                .map(joules -> total > 0 ? joules / total : 0)
                .toList();
    }

    /** The largest first, as in "overhearing 93%, own data 7%". */
    public String describe(int sensor) {
        List<Double> shares = shares(sensor);
        return IntStream.range(0, PARTS.size())
                .filter(part -> shares.get(part) > 1e-9)
                .boxed()
                .sorted(Comparator.comparingDouble(part -> -shares.get(part)))
                .map(part -> PARTS.get(part) + " " + Figures.percent(shares.get(part)))
                .collect(joining(", "));
    }

    /** The largest share of time in which the channel around a sensor is in use. */
    public double busiest() {
        return Collections.max(use.busy());
    }

    /** The largest share of an hour in which one sensor sends. */
    public double mostSending() {
        return Collections.max(use.sending());
    }

    /** What a sensor spends over the lifetime. */
    public Spending joules(int sensor) {
        return use.joules().get(sensor);
    }
}
