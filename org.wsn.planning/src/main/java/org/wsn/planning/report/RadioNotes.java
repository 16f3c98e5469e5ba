package org.wsn.planning.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wording.EnergyUse;
import org.wsn.solver.check.Spending;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Network;

/** What a user should know of a plan's radios, in one line each. The paper's model has none of these. */
public final class RadioNotes {

    private static final double DOMINANT = 0.5;
    private static final double HARDLY_ANY_GAIN = 1.25;
    private static final double LISTEN = 0.01;

    private RadioNotes() {}

    /** All that apply to a tour of a model. */
    public static List<String> of(Model model, Itinerary tour) {
        Network network = tour.problem().network();
        return Stream.of(
                        Optional.of("Assumed: " + String.join(", ", model.assumed()) + ".")
                                .filter(any -> !model.assumed().isEmpty()),
                        Optional.of("With 'shadows off', the ground blocks no radio in this plan.")
                                .filter(any -> network.ground().isMeasured() && !network.hasShadows()),
                        Optional.of("Uploads are slowed down, so that the sink keeps its dutyCycle.")
                                .filter(any -> tour.round().isPresent()
                                        && tour.problem().goodput()
                                                < network.radio().goodput()),
                        network.radio().datasheet().flatMap(sheet -> advice(tour)),
                        retries(tour))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Datasheet sheet(Itinerary tour) {
        return tour.problem().network().radio().datasheet().orElseThrow();
    }

    private static String name(Itinerary tour, int sensor) {
        return Names.show(tour.problem().network().sensor(sensor).name());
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
