package org.wsn.planning.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;

/** The missions of a network side by side. */
public final class Comparison {
    /** Time is that of a round, or for a sink that parks that of all its driving. */
    public static final List<String> HEADINGS =
            List.of("Mission", "Status", "Lifetime", "Length", "Time", "Sorties", "Limit that binds");

    /** An l or an r for each heading. */
    public static final String ALIGNMENT = "llrrrrl";

    private Comparison() {}

    /** A row for each mission, by name, with one unit in each column. */
    public static List<List<String>> rows(Map<String, Optional<Itinerary>> missions) {
        List<Itinerary> tours =
                missions.values().stream().flatMap(Optional::stream).toList();
        DoubleFunction<String> lifetime =
                Figures.column(tours.stream().mapToDouble(Itinerary::lifetime), Dimension.TIME);
        DoubleFunction<String> length = Figures.column(
                tours.stream().mapToDouble(tour -> Math.max(1, tour.audit().length())), Dimension.LENGTH);
        return missions.entrySet().stream()
                .map(mission -> mission.getValue()
                        .map(found -> List.of(
                                mission.getKey(),
                                found.status(),
                                lifetime.apply(found.lifetime()),
                                length.apply(found.audit().length()),
                                Figures.clock(
                                        found.round().isPresent() ? found.homeAt() : found.homeAt() - found.standing()),
                                Integer.toString(found.tour().trips().size()),
                                binding(found)))
                        .orElse(List.of(mission.getKey(), "no tour", "", "", "", "", "")))
                .toList();
    }

    /** The tours that a model's missions have written, by name. The map may be changed. */
    public static Map<String, Optional<Itinerary>> written(Model model) {
        Map<String, Optional<Itinerary>> tours = new LinkedHashMap<>();
        model.missions().forEach(mission -> tours.put(mission.name(), mission.written()));
        return tours;
    }

    /** The batteries bind in every solved tour, so they are named only where nothing else does. */
    private static String binding(Itinerary tour) {
        List<String> limits = LimitUse.of(tour).stream()
                .filter(use -> use.state() == LimitUse.State.BROKEN
                        || (use.state() == LimitUse.State.BINDS && !use.limit().equals("batteries")))
                .map(use -> use.limit() + (use.state() == LimitUse.State.BROKEN ? " (broken)" : ""))
                .toList();
        return limits.isEmpty() ? "batteries" : String.join(", ", limits);
    }
}
