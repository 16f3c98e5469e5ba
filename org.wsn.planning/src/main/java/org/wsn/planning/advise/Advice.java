package org.wsn.planning.advise;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Fingerprint;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.planning.files.TourWriter;
import org.wsn.planning.report.TourText;
import org.wsn.planning.solve.Answer;
import org.wsn.planning.solve.Missions;

/**
 * What single changes buy for one mission.
 *
 * @param present the best answer found without any change
 * @param items the gains, best first, and then the savings
 * @param useless the changes that were tried and buy nothing
 * @param untried those that the limit left no time for
 */
public record Advice(String mission, Answer present, List<Item> items, List<String> useless, List<String> untried) {
    /** The headings of a table of {@link #rows}, and an l or an r for each. */
    public static final List<String> HEADINGS = List.of("#", "Lifetime", "Gain", "Length", "Change");

    public static final String ALIGNMENT = "rrrrl";

    /**
     * A change with the checked tour that it gives.
     *
     * @param saving whether it saves effort and keeps the lifetime, and does not gain any
     */
    public record Item(String kind, Proposal proposal, Itinerary tour, boolean saving) {}

    /** The items as text, numbered from 1. */
    public List<List<String>> rows() {
        DoubleFunction<String> time =
                Figures.column(items.stream().mapToDouble(item -> item.tour.lifetime()), Dimension.TIME);
        DoubleFunction<String> length = Figures.column(
                items.stream().mapToDouble(item -> Math.max(1, item.tour.audit().length())), Dimension.LENGTH);
        return IntStream.range(0, items.size())
                .mapToObj(i -> {
                    Itinerary tour = items.get(i).tour;
                    String gain = present.tour()
                            .map(now -> String.format(
                                    Locale.ROOT,
                                    "%+.1f%%",
                                    Math.rint(1000 * (tour.lifetime() / now.lifetime() - 1)) / 10 + 0.0))
                            .orElse("");
                    return List.of(
                            Integer.toString(i + 1),
                            time.apply(tour.lifetime()),
                            gain,
                            length.apply(tour.audit().length()),
                            items.get(i).proposal.change());
                })
                .toList();
    }

    /** How the mission stands without a change. */
    public String headline() {
        return present.tour().map(TourText::headline).orElseGet(() -> "no tour. " + present.whyNoTour());
    }

    /** The changes that have no row, in a sentence for each reason. */
    public List<String> remarks() {
        return Stream.of(
                        Map.entry(
                                present.tour().isPresent()
                                        ? "These buy nothing: "
                                        : "These admit no tour by themselves: ",
                                useless),
                        Map.entry("The limit left no time for: ", untried))
                .filter(some -> !some.getValue().isEmpty())
                .map(some -> some.getKey() + Names.list(some.getValue(), "and", Integer.MAX_VALUE) + ".")
                .toList();
    }

    /**
     * The file's text with the change of an item and its tour.
     *
     * @param number counted from 1
     * @throws InputException if there is no such item, or the file is no longer the one that was advised on
     */
    public String apply(int number, Analysis file) throws InputException {
        if (number < 1 || number > items.size()) {
            throw new InputException("There is no advice " + number + ". "
                    + (items.isEmpty() ? "No change buys anything." : "Choose from 1 to " + items.size() + "."));
        }
        Item item = items.get(number - 1);
        InputException changed = new InputException(
                "The network or its mission has changed since this advice was given. Ask for advice again.");
        if (file.root().isEmpty()
                || !Fingerprint.of(Missions.find(file, mission).problem()).equals(Fingerprint.of(present.problem()))) {
            throw changed;
        }
        Analysis after =
                Wsn.analyse(Edit.apply(file.text(), item.proposal.edits().apply(file)), file.folder(), Duration.ZERO);
        if (!Fingerprint.of(Missions.find(after, mission).problem()).equals(Fingerprint.of(item.tour.problem()))) {
            throw changed;
        }
        return TourWriter.text(after, Map.of(mission, item.tour), true);
    }
}
