package org.wsn.dsl.wording;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.Spending;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Network;

/** What a user should know of a plan's radios, in one line each. The paper's model has none of these. */
public final class RadioNotes {
    /** From this busy share on, collisions cost 5% in ns-3; see docs/radios.md. */
    private static final double CROWDED = 0.06;

    private static final double DOMINANT = 0.5;
    private static final double HARDLY_ANY_GAIN = 1.25;
    private static final double LISTEN = 0.01;

    /** The bits of payload and overhead that every chip can send at once. */
    private static final double SHORTEST_LIMIT = 133 * 8;

    /** Lithium thionyl chloride cells, which keep longest, are rated for about this many seconds. */
    private static final double SHELF_LIFE = 25 * 365.25 * 86_400;

    private RadioNotes() {}

    /** All that apply to a tour of a model. */
    public static List<String> of(Model model, Itinerary tour) {
        Stream<Optional<String>> datasheet =
                tour.problem().network().radio().datasheet().isEmpty()
                        ? Stream.empty()
                        : Stream.of(
                                busyChannel(tour),
                                dutyCycle(tour),
                                Optional.of(tour)
                                        .filter(any -> model.silenceIsFree())
                                        .map(RadioNotes::freeSilence),
                                advice(tour),
                                shelfLife(tour),
                                freeSleep(model.network()));
        return Stream.concat(datasheet, Stream.of(retries(tour)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Datasheet sheet(Itinerary tour) {
        return tour.problem().network().radio().datasheet().orElseThrow();
    }

    private static String name(Itinerary tour, int sensor) {
        return Names.show(tour.problem().network().sensor(sensor).name());
    }

    /** How to need less time on the air, within what every chip can do. */
    static String lessAirtime(Datasheet sheet) {
        long bytes = (long) ((SHORTEST_LIMIT - sheet.overhead()) / 8);
        return "Lower the rates" + (8 * bytes > sheet.payload() ? ", or raise payload towards " + bytes + " B." : ".");
    }

    /** Says that the channel is too busy for the promise to hold. */
    public static Optional<String> busyChannel(Itinerary tour) {
        EnergyUse use = new EnergyUse(tour);
        double busy = use.busiest();
        return Optional.of("The channel around " + name(tour, use.mostCrowded())
                        + (busy > 1
                                ? " would have to be busy " + Figures.percent(busy)
                                        + " of the time, so this plan cannot work. "
                                : " is busy " + Figures.percent(busy)
                                        + " of the time. Collisions, which the lifetime leaves out, may cost 5% of it or more. ")
                        + lessAirtime(sheet(tour)))
                .filter(text -> busy >= CROWDED);
    }

    /** Says that some sensor sends for longer in one hour than it may. */
    public static Optional<String> dutyCycle(Itinerary tour) {
        double limit = sheet(tour).dutyCycle();
        double[] shares = limit < 1 ? new PlanChecker(tour.problem()).dutyCycles(tour.tour()) : new double[0];
        List<Integer> over = IntStream.range(0, shares.length)
                .filter(j -> shares[j] > limit * (1 + 1e-9))
                .boxed()
                .toList();
        return over.stream()
                .max(Comparator.comparingDouble(j -> shares[j]))
                .map(j -> name(tour, j) + " sends for " + Figures.number(3600 * shares[j], 3)
                        + " s in one hour, but a duty cycle of " + Figures.percent(limit) + " allows "
                        + Figures.number(3600 * limit, 3) + " s"
                        + (over.size() > 1
                                ? ", and " + Figures.count(over.size() - 1, "other") + " break it too. "
                                : ". ")
                        + (tour.round()
                                        .filter(round ->
                                                round.every() > 3600 && 3600 * shares[j] < limit * round.every())
                                        .isPresent()
                                ? "Lower every, so that each upload is shorter. "
                                : "")
                        + lessAirtime(sheet(tour)));
    }

    /** Says what listening would make of the lifetime of a tour whose radio does not. */
    public static String freeSilence(Itinerary tour) {
        double watts = LISTEN * sheet(tour).receive();
        DoubleUnaryOperator lifetime = more -> 1
                / IntStream.range(0, tour.problem().network().size())
                        .mapToDouble(j -> tour.share(j) / tour.lifetime()
                                + more / tour.problem().network().sensor(j).energy())
                        .max()
                        .orElseThrow();
        return "Without listen, silence costs nothing. At 'listen 1 %' this plan's "
                + Figures.time(lifetime.applyAsDouble(0)) + " would be " + Figures.time(lifetime.applyAsDouble(watts))
                + ".";
    }

    /** The same before there is a tour. */
    public static String freeSilence(Network network) {
        double watts = LISTEN * network.radio().datasheet().orElseThrow().receive();
        return "Without listen, silence costs nothing. At 'listen 1 %' no plan would last over "
                + Figures.time(network.sensors().stream()
                        .mapToDouble(sensor -> sensor.energy() / (watts + sensor.idle()))
                        .min()
                        .orElseThrow())
                + ".";
    }

    /** Says that no sensor with a datasheet radio draws anything else. */
    public static Optional<String> freeSleep(Network network) {
        return network.radio()
                .datasheet()
                .filter(any -> network.sensors().stream().allMatch(sensor -> sensor.idle() == 0))
                .map(any -> "idle is 0, so sleep, sensing and the processor cost nothing.");
    }

    public static Optional<String> shelfLife(Itinerary tour) {
        return Optional.of(Figures.time(tour.lifetime())
                        + " is past any battery's shelf life. Count its self-discharge in idle.")
                .filter(note -> tour.lifetime() > SHELF_LIFE);
    }

    /** What packets that are sent again cost, where links were measured. */
    private static Optional<String> retries(Itinerary tour) {
        if (tour.problem().network().links().isEmpty()
                || tour.audit().firstToDie().isEmpty()) {
            return Optional.empty();
        }
        EnergyUse use = new EnergyUse(tour);
        ToDoubleFunction<Integer> share =
                j -> use.joules(j).retries() / use.joules(j).total();
        int worst = Collections.max(tour.audit().firstToDie(), Comparator.comparingDouble(share));
        List<Spending> all = IntStream.range(0, tour.problem().network().size())
                .mapToObj(use::joules)
                .toList();
        return Optional.of("Retries take "
                + Figures.percent(all.stream().mapToDouble(Spending::retries).sum()
                        / all.stream().mapToDouble(Spending::total).sum())
                + " of all energy, and " + Figures.percent(share.applyAsDouble(worst)) + " of that of "
                + name(tour, worst) + ", which dies first.");
    }

    /** Says where listening or overhearing outweighs all that the tour can change, and what would help. */
    private static Optional<String> advice(Itinerary tour) {
        if (tour.audit().firstToDie().isEmpty()) {
            return Optional.empty();
        }
        EnergyUse use = new EnergyUse(tour);
        int first = tour.audit().firstToDie().get(0);
        Spending joules = use.joules(first);
        boolean listening = joules.listening() > joules.overhearing();
        double share = Math.max(joules.listening(), joules.overhearing()) / joules.total();
        if (!((joules.listening() + joules.overhearing()) / joules.total() >= DOMINANT)) {
            return Optional.empty();
        }
        double listen = sheet(tour).listen();
        double less = listen > 2 * LISTEN ? LISTEN : listen / 10;
        double lifetime =
                use.lifetimeWithout(spent -> listening ? spent.listening() * (1 - less / listen) : spent.overhearing());
        boolean irrelevant = tour.gain().isPresent()
                ? tour.gain().getAsDouble() < HARDLY_ANY_GAIN
                : listening && share > 1 / HARDLY_ANY_GAIN;
        return Optional.of(
                (listening ? "Listening" : "Overhearing") + " takes " + Figures.percent(share) + " of the energy of "
                        + name(tour, first) + (irrelevant ? ", so the tour hardly matters. " : ", which dies first. ")
                        + (listening
                                ? "With a duty cycle of 'listen " + Figures.number(100 * less, 3) + " %'"
                                : "With a schedule, 'overhearing off',")
                        + " the same plan would last " + Figures.time(lifetime) + ".");
    }
}
