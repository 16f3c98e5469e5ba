package org.wsn.formats.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Sensor;

/** A tour as tables for spreadsheets, in SI units. The first row holds the headings. */
public final class Tables {
    private Tables() {}

    /** One row for each stop and a last one, without a number, for the return to the base. */
    public static List<List<String>> timetable(Itinerary tour) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("stop", "node", "x_m", "y_m", "z_m", "leg_m", "arrive_s", "stay_s", "leave_s"));
        for (Itinerary.Visit visit : tour.visits()) {
            rows.add(row(
                    Integer.toString(visit.number()),
                    visit.place().name(),
                    visit.place().position(),
                    visit.leg(),
                    visit.arrive(),
                    visit.stay()));
        }
        rows.add(row("", "base", tour.problem().network().base(), tour.wayHome(), tour.homeAt(), 0));
        return rows;
    }

    private static List<String> row(String number, String name, Point place, double leg, double arrive, double stay) {
        Stream<String> figures = DoubleStream.of(place.x(), place.y(), place.z(), leg, arrive, stay, arrive + stay)
                .mapToObj(Tables::figure);
        return Stream.concat(Stream.of(number, text(name)), figures).toList();
    }

    /** The sensors by falling share of battery used. */
    public static List<List<String>> energy(Itinerary tour) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("node", "share_used", "used_J", "battery_J"));
        for (int j : tour.byShare()) {
            Sensor sensor = tour.problem().network().sensor(j);
            rows.add(List.of(
                    text(sensor.name()),
                    Figures.decimals(tour.share(j), 6),
                    figure(tour.audit().energyUsed().get(j)),
                    figure(sensor.energy())));
        }
        return rows;
    }

    /** A number for a cell. */
    public static String figure(double value) {
        return Figures.number(value, 12);
    }

    /** A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. */
    private static String text(String name) {
        return name.matches("\\s*[-=+@].*") ? "'" + name : name;
    }

    public static String csv(List<List<String>> rows) {
        return print(rows, CSVFormat.RFC4180);
    }

    /** Tab-separated, as the clipboard of a spreadsheet is. */
    public static String tabs(List<List<String>> rows) {
        return print(rows, CSVFormat.RFC4180.builder().setDelimiter('\t').get());
    }

    private static String print(List<List<String>> rows, CSVFormat format) {
        return rows.stream()
                .map(row -> format.format(row.stream()
                                .map(cell -> cell.isEmpty() ? null : cell)
                                .toArray()) + "\n")
                .collect(joining());
    }
}
