package org.wsn.planning.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wsn.dsl.model.FlightPath;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Mission;

/**
 * A tour's timetable for a person. Each sortie has its own clock, which starts when it leaves the base.
 *
 * @param alignment an l or an r for each heading
 */
public record Timetable(List<String> headings, String alignment, List<Trip> trips) {
    /**
     * One sortie, with a line for each stop and one for the return to the base.
     *
     * @param title its length and time; empty for a sink that parks
     * @param totals the same under the headings
     */
    public record Trip(int number, String title, List<String> totals, List<Line> lines) {}

    /** The cells of one line, under the index of its place or {@link org.wsn.solver.model.Tour#BASE}. */
    public record Line(int place, List<String> cells) {}

    /** One column, and how it writes the visit at an index of the whole timetable. */
    private record Column(String heading, char side, IntFunction<String> cell) {}

    public static Timetable of(Model model, Itinerary tour) {
        List<Itinerary.Visit> visits = tour.timetable();
        List<Column> columns = columns(model, tour, visits);
        List<Itinerary> sorties = tour.sorties();
        List<Trip> trips = new ArrayList<>();
        int first = 0;
        for (Itinerary sortie : sorties) {
            int end = first + sortie.audit().legs().size();
            trips.add(new Trip(
                    trips.size() + 1,
                    tour.round().isEmpty()
                            ? ""
                            : (sorties.size() > 1 ? "Sortie " + (trips.size() + 1) : "Round") + ": "
                                    + Figures.metres(sortie.audit().length()) + ", " + TourText.timeUsed(sortie),
                    columns.stream()
                            .map(column -> total(
                                    column.heading,
                                    sortie,
                                    sorties.size() > 1 ? "Sortie " + (trips.size() + 1) : "Round"))
                            .toList(),
                    IntStream.range(first, end)
                            .mapToObj(i -> new Line(
                                    visits.get(i).index(),
                                    columns.stream()
                                            .map(column -> column.cell.apply(i))
                                            .toList()))
                            .toList()));
            first = end;
        }
        return new Timetable(
                columns.stream().map(Column::heading).toList(),
                columns.stream().map(column -> String.valueOf(column.side)).collect(Collectors.joining()),
                trips);
    }

    private static List<Column> columns(Model model, Itinerary tour, List<Itinerary.Visit> visits) {
        DoubleFunction<String> leg =
                Figures.column(visits.stream().mapToDouble(visit -> Math.max(1, visit.leg())), Dimension.LENGTH);
        List<Column> columns = new ArrayList<>(List.of(
                new Column(
                        "Stop",
                        'r',
                        i -> visits.get(i).isStop()
                                ? Integer.toString(visits.get(i).number())
                                : ""),
                new Column("Place", 'l', i -> visits.get(i).label()),
                new Column("Leg", 'r', i -> leg.apply(visits.get(i).leg()))));
        FlightPath.of(tour)
                .map(FlightPath::altitudes)
                .ifPresent(metres -> columns.add(new Column(
                        "Altitude", 'r', i -> visits.get(i).isStop() ? Math.round(metres.get(i)) + " m" : "")));
        if (tour.round().isPresent()) {
            List<Itinerary.Visit> own = tour.sorties().stream()
                    .flatMap(sortie -> sortie.timetable().stream())
                    .toList();
            columns.add(new Column("Arrive", 'r', i -> Figures.clock(own.get(i).arrive())));
            columns.add(new Column(
                    "Wait",
                    'r',
                    i -> visits.get(i).isStop()
                            ? Figures.clock(Math.ceil(visits.get(i).stay()))
                            : ""));
        } else {
            DoubleFunction<String> time =
                    Figures.column(visits.stream().mapToDouble(Itinerary.Visit::leave), Dimension.TIME);
            DoubleFunction<String> stay =
                    Figures.column(visits.stream().mapToDouble(Itinerary.Visit::stay), Dimension.TIME);
            columns.add(new Column("Arrive", 'r', i -> time.apply(visits.get(i).arrive())));
            columns.add(new Column(
                    "Stay",
                    'r',
                    i -> visits.get(i).isStop() ? stay.apply(visits.get(i).stay()) : ""));
        }
        model.origin()
                .ifPresent(origin -> columns.add(new Column(
                        "Latitude, longitude",
                        'l',
                        i -> model.degrees(visits.get(i).place().position()).orElseThrow())));
        return columns;
    }

    private static String total(String heading, Itinerary sortie, String name) {
        Mission mission = sortie.problem().mission();
        boolean limited = Double.isFinite(mission.usableEndurance());
        return switch (heading) {
            case "Place" -> name;
            case "Leg" -> Figures.metres(sortie.audit().length());
            case "Arrive" -> Figures.clock(sortie.homeAt());
            case "Wait" -> limited ? "of " + Figures.clock(mission.usableEndurance()) : "";
            case "Latitude, longitude" -> limited && mission.reserve() > 0 ? "before the reserve" : "";
            default -> "";
        };
    }
}
