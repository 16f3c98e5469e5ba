package org.wsn.formats.export.reports;

import static org.wsn.pictures.Markup.tag;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.pictures.Chart;
import org.wsn.pictures.Markup;
import org.wsn.pictures.Overlay;
import org.wsn.pictures.ProfileChart;
import org.wsn.pictures.Scene;
import org.wsn.pictures.Theme;
import org.wsn.planning.report.Timetable;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Tour;

/** What a pilot takes to the field: one printed page for each sortie. */
public final class PilotSheet {
    private static final int WIDTH = 700;
    /** The map has so many pixels of height at most and at least. It gives way to the stops, so that the page holds both. */
    private static final int TALLEST_MAP = 400;

    private static final int LOWEST_MAP = 170;
    private static final int PIXELS_FOR_STOPS = 560;
    private static final int PIXELS_PER_LINE = 17;
    private static final int NAMES_PER_LINE = 4;

    private PilotSheet() {}

    /**
     * One page.
     *
     * @param sortie counted from 1
     * @param notes what to set on the autopilot, and what else to know before the start
     */
    public record Flight(int sortie, List<String> notes) {}

    /** Takes the scene of the whole round. */
    public static String of(String title, Scene scene, List<Flight> flights) {
        Itinerary tour = scene.itinerary().orElseThrow();
        Timetable table = Timetable.of(scene.model(), tour);
        return Page.of(title, flights.stream().map(flight -> page(title, scene, table, flight)));
    }

    private static Markup page(String title, Scene scene, Timetable table, Flight flight) {
        Itinerary tour = scene.itinerary().orElseThrow();
        Itinerary trip = tour.sorties().get(flight.sortie - 1);
        List<Timetable.Line> lines = table.trips().get(flight.sortie - 1).lines();
        int rows = lines.stream()
                .mapToInt(line -> 1 + Math.max(0, expected(tour, line.place()).size() - 1) / NAMES_PER_LINE)
                .sum();
        int height = Math.max(LOWEST_MAP, Math.min(TALLEST_MAP, PIXELS_FOR_STOPS - PIXELS_PER_LINE * rows));
        boolean placed = scene.model().origin().isPresent();
        return tag(
                        "section",
                        tag(
                                "h1",
                                title
                                        + (table.trips().size() > 1
                                                ? ": sortie " + flight.sortie + " of "
                                                        + table.trips().size()
                                                : "")),
                        figures(trip),
                        scene.with(new Overlay(flight.sortie, Optional.empty(), List.of(), false))
                                .pictureOfSortie(WIDTH, height)
                                .markup("Map"),
                        ProfileChart.of(tour, flight.sortie)
                                .map(chart -> Chart.draw(List.of(chart), WIDTH, 140, Theme.LIGHT)
                                        .markup("Height over the ground")),
                        Page.table(
                                table.alignment() + "l",
                                Stream.concat(
                                                table.headings().stream(),
                                                Stream.of("Position (m)", "Sensors expected")
                                                        .skip(placed ? 1 : 0))
                                        .toList(),
                                lines.stream()
                                        .map(line -> Stream.concat(
                                                        line.cells().stream(),
                                                        Stream.of(
                                                                        Snippets.position(
                                                                                line.place() == Tour.BASE
                                                                                        ? tour.problem()
                                                                                                .network()
                                                                                                .base()
                                                                                        : tour.place(line.place())
                                                                                                .position()),
                                                                        String.join(", ", expected(tour, line.place())))
                                                                .skip(placed ? 1 : 0))
                                                .toList())),
                        tag(
                                "ul",
                                Stream.concat(Stream.of(conventions(trip)), flight.notes.stream())
                                        .map(note -> tag("li", note))))
                .with("class", "sheet");
    }

    private static Markup figures(Itinerary trip) {
        Mission mission = trip.problem().mission();
        double endurance = mission.sorties().endurance();
        return tag(
                "dl",
                Page.figure("Length", Figures.metres(trip.audit().length())),
                Page.figure(
                        "Time", trip.round().isPresent() ? Figures.clock(trip.homeAt()) : Figures.time(trip.homeAt())),
                Double.isFinite(endurance)
                        ? List.of(
                                Page.figure("Be back by", Figures.clock(mission.usableEndurance())),
                                Page.figure(
                                        "Reserve",
                                        Figures.clock(endurance - mission.usableEndurance()) + " of "
                                                + Figures.clock(endurance)))
                        : Stream.of(Page.figure("Reserve", "endurance not given"))
                                .filter(any -> mission.isFlight())
                                .toList(),
                Page.figure("Speed", Figures.quantity(mission.speed(), Dimension.SPEED)),
                Stream.of(mission.terrain().height())
                        .filter(metres -> metres > 0)
                        .map(metres -> Page.figure("Above the ground", Figures.metres(metres))));
    }

    private static String conventions(Itinerary trip) {
        return trip.problem().mission().isFlight()
                ? "Times are minutes and seconds from take-off. Altitudes count from the take-off point."
                : "Times count from leaving the base.";
    }

    /** The sensors that hand data over at a stop. A sink that parks gets the data of all. */
    private static List<String> expected(Itinerary tour, int place) {
        return tour.tour()
                .routing()
                .map(routing -> routing.uploads().stream()
                        .filter(upload -> upload.to() == place && upload.rate() > 0)
                        .map(upload -> tour.place(upload.from()).name())
                        .toList())
                .orElse(place == Tour.BASE ? List.of() : List.of("all"));
    }
}
