package org.wsn.planning.report;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Mission;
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
                        tour.lengthBound().stream()
                                .mapToObj(metres ->
                                        Figures.beside(metres, tour.audit().length(), Dimension.LENGTH)),
                        tour.bound().stream()
                                .mapToObj(seconds -> Figures.beside(seconds, tour.lifetime(), Dimension.TIME)))
                .findFirst();
    }

    /** The length against its limit. */
    public static String lengthUsed(Itinerary tour) {
        int trips = tour.tour().trips().size();
        double most = tour.problem().mission().maxTour();
        if (tour.audit().length() < Tour.STANDSTILL) {
            return "0 m, no vehicle needed";
        }
        return trips == 1 && Double.isFinite(most)
                ? against(tour.audit().length(), most, Dimension.LENGTH)
                : Figures.metres(tour.audit().length()) + (trips > 1 ? " in " + trips + " sorties" : "");
    }

    /** A figure and its limit in one unit, as in "108 m of 110 m". */
    public static String against(double value, double limit, Dimension dimension) {
        return value > limit * (1 + 1e-6)
                ? Figures.apart(value, limit, dimension) + " of " + Figures.apart(limit, value, dimension)
                : Figures.beside(value, limit, dimension) + " of " + Figures.beside(limit, value, dimension);
    }

    /** The result in one line. */
    public static String headline(Itinerary tour) {
        return line(tour, verdict(tour));
    }

    /** The headline without the bound, for where room is short. */
    public static String summary(Itinerary tour) {
        return line(tour, tour.status());
    }

    /** What the solve was after comes first. */
    private static String line(Itinerary tour, String status) {
        String lifetime = "lifetime " + Figures.time(tour.lifetime());
        return status + " · "
                + (tour.problem().mission().minLifetime().isPresent()
                        ? lengthUsed(tour) + " · " + lifetime
                        : lifetime + " · " + lengthUsed(tour));
    }

    /** The time of one sortie against what the endurance allows. */
    public static String timeUsed(Itinerary sortie) {
        Mission mission = sortie.problem().mission();
        return Figures.clock(sortie.homeAt())
                + (Double.isFinite(mission.usableEndurance())
                        ? " of " + Figures.clock(mission.usableEndurance())
                                + (mission.reserve() > 0 ? " before the reserve" : "")
                        : "");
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

    /** How far a written tour is from a better one; nothing if it is as good. */
    public static Optional<String> shortfall(Itinerary written, Itinerary best) {
        double share = (best.score() - written.score()) / Math.max(Double.MIN_NORMAL, Math.abs(best.score()));
        return Optional.of(share)
                .filter(any -> share > 1e-5)
                .map(any -> best.problem().mission().minLifetime().isPresent()
                        ? "is "
                                + Figures.beside(
                                        written.audit().length(), best.audit().length(), Dimension.LENGTH) + " long, "
                                + Figures.percent(share) + " more than this one"
                        : "lives " + Figures.beside(written.lifetime(), best.lifetime(), Dimension.TIME) + ", "
                                + Figures.percent(share) + " less than this one");
    }
}
