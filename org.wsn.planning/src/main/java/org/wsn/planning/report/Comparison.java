package org.wsn.planning.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.units.Figures;

/** The missions of a network side by side. */
public final class Comparison {
    /** Time is that of a round, or for a sink that parks that of all its driving. */
    public static final List<String> HEADINGS =
            List.of("Mission", "Status", "Lifetime", "Gain", "Length", "Time", "Sorties", "Limit that binds");

    /** An l or an r for each heading. */
    public static final String ALIGNMENT = "llrrrrrl";

    private Comparison() {}

    public static List<String> row(String mission, Optional<Itinerary> tour) {
        return tour.map(found -> List.of(
                        mission,
                        found.status(),
                        Figures.time(found.lifetime()),
                        found.gain().stream()
                                .mapToObj(gain -> Figures.number(gain, 3) + "×")
                                .findAny()
                                .orElse(""),
                        Figures.metres(found.audit().length()),
                        Figures.time(found.round().isPresent() ? found.homeAt() : found.homeAt() - found.standing()),
                        Integer.toString(found.tour().trips().size()),
                        binding(found)))
                .orElse(List.of(mission, "no tour", "", "", "", "", "", ""));
    }

    /** The batteries bind in every solved tour, so they are named only where nothing else does. */
    private static String binding(Itinerary tour) {
        double endurance = tour.problem().mission().usableEndurance();
        List<String> limits = Stream.concat(
                        LimitUse.of(tour).stream()
                                .filter(LimitUse::binds)
                                .map(LimitUse::limit)
                                .filter(limit -> !limit.equals("batteries") && !limit.startsWith("sortie")),
                        tour.sorties().stream()
                                .filter(trip -> trip.homeAt() >= LimitUse.BINDS * endurance)
                                .limit(1)
                                .map(trip -> "endurance"))
                .toList();
        return limits.isEmpty() ? "batteries" : String.join(", ", limits);
    }
}
