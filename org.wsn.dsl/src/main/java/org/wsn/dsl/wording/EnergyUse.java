package org.wsn.dsl.wording;

import static java.util.stream.Collectors.joining;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.RadioUse;
import org.wsn.solver.check.Spending;

/** Where a tour's energy goes, and what a user should know of that and of the channel. */
public final class EnergyUse {
    /** The parts of a {@link Spending}, in the order of {@link #parts}. */
    public static final List<String> PARTS =
            List.of("own data", "relaying", "overhead", "overhearing", "listening", "idle");

    /** From this busy share on, collisions cost 5% in ns-3; see docs/radios.md. */
    public static final double CROWDED = 0.06;

    private static final double DOMINANT = 0.5;
    private static final double HARDLY_ANY_GAIN = 1.25;
    private static final double DUTY_CYCLE = 0.01;

    /** Views ask again and again, and each answer takes a tree for every stop. */
    private static final Cache<Audit, RadioUse> KNOWN =
            CacheBuilder.newBuilder().weakKeys().maximumSize(16).build();

    private final Itinerary tour;
    private final RadioUse use;

    public EnergyUse(Itinerary tour) {
        this.tour = tour;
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
                joules.idle());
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

    /** Says that the channel is too busy for the promise to hold. */
    public Optional<String> channelWarning() {
        double busy = busiest();
        String where = "The channel around "
                + Names.show(tour.problem()
                        .network()
                        .sensor(use.busy().indexOf(busy))
                        .name());
        String remedy = " Lower the rates, or raise payload or bitrate.";
        if (busy > 1) {
            return Optional.of(where + " would have to be busy " + Figures.percent(busy)
                    + " of the time, so this plan cannot work." + remedy);
        }
        return Optional.of(where + " is busy " + Figures.percent(busy)
                        + " of the time. Collisions, which the lifetime leaves out, may cost 5% of it or more."
                        + remedy)
                .filter(text -> busy >= CROWDED);
    }

    /** Says where listening or overhearing outweighs all that the tour can change, and what would help. */
    public Optional<String> advice() {
        if (tour.audit().firstToDie().isEmpty()) {
            return Optional.empty();
        }
        int first = tour.audit().firstToDie().get(0);
        Spending joules = use.joules().get(first);
        boolean listening = joules.listening() > joules.overhearing();
        double share = Math.max(joules.listening(), joules.overhearing()) / joules.total();
        if (!((joules.listening() + joules.overhearing()) / joules.total() >= DOMINANT)) {
            return Optional.empty();
        }
        double listen =
                tour.problem().network().radio().datasheet().orElseThrow().listen();
        double less = listen > 2 * DUTY_CYCLE ? DUTY_CYCLE : listen / 10;
        double lifetime =
                lifetimeWithout(spent -> listening ? spent.listening() * (1 - less / listen) : spent.overhearing());
        boolean irrelevant = tour.gain().isPresent()
                ? tour.gain().getAsDouble() < HARDLY_ANY_GAIN
                : listening && share > 1 / HARDLY_ANY_GAIN;
        return Optional.of(
                (listening ? "Listening" : "Overhearing") + " takes " + Figures.percent(share) + " of the energy of "
                        + Names.show(tour.problem().network().sensor(first).name())
                        + (irrelevant ? ", so the tour hardly matters. " : ", which dies first. ")
                        + (listening
                                ? "With a duty cycle of 'listen " + Figures.number(100 * less, 3) + " %'"
                                : "With a schedule, 'overhearing off',")
                        + " the same plan would last " + Figures.time(lifetime) + ".");
    }

    /** With all stays stretched alike; rebuilds are stretched with them, which errs on the short side. */
    private double lifetimeWithout(ToDoubleFunction<Spending> saved) {
        return tour.lifetime()
                * IntStream.range(0, use.joules().size())
                        .mapToDouble(j -> tour.problem().network().sensor(j).energy()
                                / Math.max(
                                        0,
                                        use.joules().get(j).total()
                                                - saved.applyAsDouble(
                                                        use.joules().get(j))))
                        .min()
                        .orElseThrow();
    }

    /** The warning and the advice. A first-order radio has neither, and costs no work here. */
    public static List<String> notes(Itinerary tour) {
        if (tour.problem().network().radio().datasheet().isEmpty()) {
            return List.of();
        }
        EnergyUse energy = new EnergyUse(tour);
        return Stream.concat(energy.channelWarning().stream(), energy.advice().stream())
                .toList();
    }
}
