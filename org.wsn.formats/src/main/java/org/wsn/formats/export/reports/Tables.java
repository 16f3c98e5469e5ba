package org.wsn.formats.export.reports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.wsn.dsl.model.FlightPath;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wording.EnergyUse;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Sensor;

/** A tour as tables for spreadsheets, in SI units. The first row holds the headings. */
public final class Tables {
    private Tables() {}

    /**
     * One row for each stop, and one without a number for each return to the base. Times count from the start of the round. A flight's altitude
     * counts from its take-off point.
     */
    public static List<List<String>> timetable(Model model, Itinerary tour) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        Stream.of("stop", "node", "x_m", "y_m", "z_m", "leg_m", "arrive_s", "stay_s", "leave_s"),
                        model.origin().stream().flatMap(any -> Stream.of("latitude", "longitude")),
                        Stream.of("sortie", "altitude_m"))
                .flatMap(cells -> cells)
                .toList());
        Optional<List<Double>> altitudes = FlightPath.of(tour).map(FlightPath::altitudes);
        for (Itinerary.Visit visit : tour.timetable()) {
            Point place = visit.place().position();
            int leg = rows.size() - 1;
            rows.add(Stream.of(
                            Stream.of(visit.isStop() ? Integer.toString(visit.number()) : "", text(visit.label())),
                            DoubleStream.of(
                                            place.x(),
                                            place.y(),
                                            place.z(),
                                            visit.leg(),
                                            visit.arrive(),
                                            visit.stay(),
                                            visit.leave())
                                    .mapToObj(Tables::figure),
                            model.degrees(place).stream().flatMap(degrees -> Stream.of(degrees.split(", ", -1))),
                            Stream.of(
                                    Integer.toString(visit.sortie()),
                                    altitudes
                                            .map(metres -> Figures.decimals(visit.isStop() ? metres.get(leg) : 0, 2))
                                            .orElse("")))
                    .flatMap(cells -> cells)
                    .toList());
        }
        return rows;
    }

    /** The headings, and the rows of some sorties. */
    public static List<List<String>> timetable(Model model, Itinerary tour, List<Integer> sorties) {
        List<List<String>> rows = timetable(model, tour);
        int column = rows.get(0).indexOf("sortie");
        return Stream.concat(
                        rows.stream().limit(1),
                        rows.stream().skip(1).filter(row -> sorties.contains(Integer.valueOf(row.get(column)))))
                .toList();
    }

    /** The sensors by falling share of battery used. */
    public static List<List<String>> energy(Itinerary tour) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("node", "share_used", "used_J", "battery_J"),
                        EnergyUse.PARTS.stream().map(part -> part.replace(' ', '_') + "_J"))
                .toList());
        EnergyUse energy = new EnergyUse(tour);
        for (int j : tour.byShare()) {
            Sensor sensor = tour.problem().network().sensor(j);
            rows.add(Stream.concat(
                            Stream.of(
                                    text(sensor.name()),
                                    Figures.decimals(tour.share(j), 6),
                                    figure(tour.audit().energyUsed().get(j)),
                                    figure(sensor.energy())),
                            energy.parts(j).stream().map(Tables::figure))
                    .toList());
        }
        return rows;
    }

    /** Each sensor's next hops, and the share of its data that each takes. An upload names the stop. */
    public static List<List<String>> routes(Itinerary tour) {
        Routing routing = tour.tour().routing().orElseThrow();
        List<Map.Entry<String, Flow>> hops = Stream.concat(
                        routing.routes().stream().map(flow -> Map.entry("send", flow)),
                        routing.uploads().stream().map(flow -> Map.entry("upload", flow)))
                .filter(hop -> hop.getValue().rate() > 0)
                .sorted(Comparator.comparingInt(hop -> hop.getValue().from()))
                .toList();
        double[] sent = new double[tour.problem().network().size()];
        hops.forEach(hop -> sent[hop.getValue().from()] += hop.getValue().rate());
        List<List<String>> rows = new ArrayList<>(List.of(List.of("node", "action", "next", "share", "rate_bps")));
        for (Map.Entry<String, Flow> hop : hops) {
            Flow flow = hop.getValue();
            rows.add(List.of(
                    text(tour.problem().network().sensor(flow.from()).name()),
                    hop.getKey(),
                    text(Snippets.label(tour.place(flow.to()))),
                    Figures.number(flow.rate() / sent[flow.from()], 8),
                    Figures.number(flow.rate(), 9)));
        }
        return rows;
    }

    /** A number for a cell. */
    public static String figure(double value) {
        return Figures.number(value, 12);
    }

    /** A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. */
    public static String text(String name) {
        return name.matches("(?s)\\s*[-=+@].*") ? "'" + name : name;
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
