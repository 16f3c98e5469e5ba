package org.wsn.planning.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wording.Blame;
import org.wsn.solver.model.Status;

/** What a tour comes to, as labelled sentences that the command line, the report and the workbench all show. */
public final class Summary {
    private static final int NAMED = 12;
    /** A gateway does nearly as well as a tour that lives so many times as long. */
    private static final double NEARLY_AS_WELL = 1.1;

    private Summary() {}

    /**
     * Each fact as its label and its text.
     *
     * @param gateway the lifetime with a fixed gateway, where that is known
     */
    public static List<List<String>> of(Model model, Itinerary tour, OptionalDouble gateway) {
        List<List<String>> facts = new ArrayList<>();
        BiConsumer<String, String> fact = (label, text) -> facts.add(List.of(label, text));
        fact.accept(
                "Lifetime",
                tour.problem().mission().minLifetime().stream()
                        .mapToObj(wanted -> Figures.beside(tour.lifetime(), wanted, Dimension.TIME) + " for a wanted "
                                + Figures.beside(wanted, tour.lifetime(), Dimension.TIME))
                        .findAny()
                        .orElse(Figures.time(tour.lifetime())));
        TourText.bound(tour).ifPresent(bound -> fact.accept("Bound", proof(tour, bound)));
        tour.gain().stream()
                .filter(gain ->
                        gateway.stream().noneMatch(seconds -> Math.abs(seconds * gain / tour.lifetime() - 1) < 1e-3))
                .forEach(gain -> fact.accept(
                        "Gain",
                        times(tour, tour.lifetime() / gain)
                                + " of a fixed sink at the best sensor, which then carries all data"));
        gateway.ifPresent(seconds -> fact.accept("Gateway", gateway(tour, seconds)));
        fact.accept("Length", TourText.lengthUsed(tour));
        tour.round().ifPresent(round -> {
            fact.accept("Round", Figures.clock(round.seconds()) + " every " + Figures.time(round.every()));
            fact.accept("Delay", "readings reach the base within " + Figures.time(round.worstDelay()));
            LimitUse.fullestBuffer(round).ifPresent(use -> fact.accept("Buffer", use.use()));
        });
        fact.accept("First to die", Names.list(tour.firstToDie(), "and", NAMED));
        Blame.longFlight(tour).ifPresent(warning -> fact.accept("Warning", warning));
        RadioNotes.of(model, tour).forEach(note -> fact.accept("Radio", note));
        return facts;
    }

    private static String proof(Itinerary tour, String bound) {
        String better =
                tour.lengthBound().isPresent() ? "no tour that lives long enough is shorter" : "no tour lives longer";
        return tour.status().equals(Status.OPTIMAL.word()) && tour.gap() <= 2e-6
                ? "proven: " + better
                : better + " than " + bound + " (gap " + Figures.percent(tour.gap()) + ")";
    }

    private static String times(Itinerary tour, double seconds) {
        return Figures.number(tour.lifetime() / seconds, 3) + " times the "
                + Figures.beside(seconds, tour.lifetime(), Dimension.TIME);
    }

    private static String gateway(Itinerary tour, double seconds) {
        double height = tour.problem().mission().terrain().height();
        String what = "a fixed gateway with its own radio" + (height > 0 ? ", " + Figures.metres(height) + " up" : "");
        double gain = tour.lifetime() / seconds;
        return gain > NEARLY_AS_WELL
                ? times(tour, seconds) + " of " + what
                : what + (height > 0 ? "," : "")
                        + (doesAsWell(tour.lifetime(), seconds)
                                ? " does " + (doesAsWell(seconds, tour.lifetime()) ? "" : "nearly ") + "as well as"
                                : " does better than")
                        + " this tour: " + Figures.beside(seconds, tour.lifetime(), Dimension.TIME);
    }

    /** Whether one lifetime leaves another under 2% of gain, which is not worth a vehicle. */
    public static boolean doesAsWell(double seconds, double rival) {
        return rival <= 1.02 * seconds;
    }
}
