package org.wsn.planning.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Tour;

/** A tour's result in a line or less. */
public final class TourText {
    private TourText() {}

    /** The status, with the bound and gap where the proof is not tight. */
    public static String verdict(Itinerary tour) {
        return tour.gap() > 2e-6
                ? tour.status() + " (bound " + bound(tour).orElseThrow() + ", gap " + Figures.percent(tour.gap()) + ")"
                : tour.status();
    }

    /** A lifetime, or with minLifetime a length. */
    public static Optional<String> bound(Itinerary tour) {
        return Stream.concat(
                        tour.lengthBound().stream().mapToObj(Figures::metres),
                        tour.bound().stream().mapToObj(Figures::time))
                .findFirst();
    }

    /** The length against its limit. */
    public static String lengthUsed(Itinerary tour) {
        int trips = tour.tour().trips().size();
        double most = tour.problem().mission().maxTour();
        if (tour.audit().length() < Tour.STANDSTILL) {
            return "0 m, no vehicle needed";
        }
        return Figures.metres(tour.audit().length())
                + (trips > 1
                        ? " in " + trips + " sorties"
                        : Double.isFinite(most) ? " of " + Figures.metres(most) : "");
    }

    /** The result in one line. */
    public static String headline(Itinerary tour) {
        return line(tour, verdict(tour), "lifetime ", "× a fixed sink");
    }

    /** The headline without its words, for where room is short. */
    public static String summary(Itinerary tour) {
        return line(tour, tour.status(), "", "× fixed");
    }

    /** What the solve was after comes first. */
    private static String line(Itinerary tour, String status, String lifetime, String gain) {
        List<String> parts = new ArrayList<>(List.of(status, lifetime + Figures.time(tour.lifetime())));
        tour.gain().ifPresent(times -> parts.add(Figures.number(times, 3) + gain));
        parts.add(tour.problem().mission().minLifetime().isPresent() ? 1 : parts.size(), lengthUsed(tour));
        return String.join(" · ", parts);
    }

    /** A running solve in one line. */
    public static String progress(Plan plan) {
        if (plan.gap().isEmpty()) {
            return "preparing";
        }
        String figures = plan.lengthBound().isPresent()
                ? "length " + Figures.metres(plan.length().orElseThrow()) + ", bound "
                        + Figures.metres(plan.lengthBound().getAsDouble())
                : "lifetime " + Figures.time(plan.lifetime().orElseThrow()) + ", bound "
                        + Figures.time(plan.bound().orElseThrow());
        Duration since = plan.elapsed().minus(plan.credit().foundAfter());
        return figures + ", gap " + Figures.percent(plan.gap().getAsDouble())
                + (since.toSeconds() >= 2 ? ", no better for " + since.toSeconds() + " s" : "");
    }

    /** Who found the tour and when, and who proved the bound. */
    public static String credit(Credit credit) {
        String when = " after " + Figures.number(credit.foundAfter().toNanos() / 1e9, 2) + " s";
        String found =
                switch (credit.finder()) {
                    case START -> "in the file";
                    case MILP -> "by ojAlgo" + when;
                    default -> "by the search" + when;
                };
        return "the bound by " + (credit.prover() == Credit.Source.SEARCH ? "the search" : "opening all stops in reach")
                + ", the tour " + found;
    }
}
