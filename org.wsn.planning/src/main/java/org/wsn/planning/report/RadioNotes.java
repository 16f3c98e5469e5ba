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
import org.wsn.solver.model.Network;

/** What a user should know of a plan's radios, in one line each. The paper's model has none of these. */
public final class RadioNotes {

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
                        retries(tour))
                .flatMap(Optional::stream)
                .toList();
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
}
