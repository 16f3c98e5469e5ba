package org.wsn.formats.export.reports;

import static org.wsn.pictures.Markup.tag;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wording.EnergyUse;
import org.wsn.pictures.Markup;
import org.wsn.pictures.Picture;
import org.wsn.pictures.Svg;
import org.wsn.pictures.Theme;
import org.wsn.planning.report.Comparison;
import org.wsn.planning.report.LimitUse;
import org.wsn.planning.report.Summary;
import org.wsn.planning.report.Timetable;
import org.wsn.planning.solve.Gateway;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Sensor;

/** A tour as one HTML page. */
public final class HtmlReport {
    private HtmlReport() {}

    public static String of(
            String title, Model model, String mission, Itinerary tour, Picture map, Optional<Picture> profile) {
        return Page.of(
                title,
                tag("h1", title),
                summary(model, tour),
                map.markup("Map"),
                profile.map(
                        chart -> List.of(tag("h2", "Flight over the ground"), chart.markup("Height over the ground"))),
                model.missions().size() > 1 ? comparison(model, mission, tour) : List.of(),
                timetable(model, tour),
                tag("h2", "Limits"),
                Page.table("l", LimitUse.HEADINGS, LimitUse.of(tour).stream().map(LimitUse::cells)),
                tag("h2", "Inputs"),
                Page.table(
                        "l",
                        List.of(),
                        Inputs.of(tour.problem()).entrySet().stream()
                                .map(input -> List.of(input.getKey(), input.getValue()))),
                tag("h2", "Energy per sensor"),
                energy(tour),
                tag("h2", "Where the energy goes"),
                spending(tour));
    }

    private static Markup summary(Model model, Itinerary tour) {
        return Page.table(
                "l",
                List.of(),
                Stream.concat(
                        Stream.of(List.of("Status", tour.status())),
                        Summary.of(model, tour, Gateway.lifetime(tour, SolveOptions.defaults(), StopCondition.NEVER))
                                .stream()));
    }

    private static List<Markup> comparison(Model model, String mission, Itinerary tour) {
        Map<String, Optional<Itinerary>> tours = Comparison.written(model);
        tours.put(mission, Optional.of(tour));
        return List.of(
                tag("h2", "All missions"),
                Page.table(Comparison.ALIGNMENT, Comparison.HEADINGS, Comparison.rows(tours).stream()));
    }

    private static List<Object> timetable(Model model, Itinerary tour) {
        Timetable table = Timetable.of(model, tour);
        return List.of(
                tag("h2", "Timetable"),
                tag(
                        "p",
                        "Times count from leaving the base. ",
                        tour.round().isEmpty()
                                ? "The lifetime counts only the stays."
                                : tour.problem().mission().isFlight()
                                        ? "Altitudes count from the take-off point."
                                        : ""),
                table.trips().stream()
                        .map(trip -> List.of(
                                Optional.of(trip.title())
                                        .filter(title -> !title.isEmpty())
                                        .map(title -> tag("h3", title)),
                                Page.table(
                                        table.alignment(),
                                        table.headings(),
                                        trip.lines().stream().map(Timetable.Line::cells)))));
    }

    private static Markup energy(Itinerary tour) {
        List<Sensor> sensors = tour.problem().network().sensors();
        DoubleFunction<String> rate = Figures.column(sensors.stream().mapToDouble(Sensor::rate), Dimension.DATA_RATE);
        DoubleFunction<String> joules = Figures.column(sensors.stream().mapToDouble(Sensor::energy), Dimension.ENERGY);
        return Page.table(
                "llrrrrl",
                List.of("Node", "Position", "Rate", "Battery", "Used", "Share", ""),
                tour.byShare().stream().map(j -> {
                    Sensor sensor = sensors.get(j);
                    Markup bar = tag("div")
                            .with("class", "bar")
                            .with(
                                    "style",
                                    "width: " + Figures.decimals(100 * tour.share(j), 1) + "%; background: "
                                            + Svg.paint(Theme.battery(tour.share(j))));
                    return List.of(
                            sensor.name() + (sensor.stoppable() ? "" : " (noStop)"),
                            Snippets.position(sensor.position()),
                            rate.apply(sensor.rate()),
                            joules.apply(sensor.energy()),
                            joules.apply(tour.audit().energyUsed().get(j)),
                            Figures.percent(tour.share(j)),
                            tag("div", bar).with("class", "track"));
                }));
    }

    private static Markup spending(Itinerary tour) {
        EnergyUse energy = new EnergyUse(tour);
        Stream<String> parts =
                EnergyUse.PARTS.stream().map(part -> Character.toUpperCase(part.charAt(0)) + part.substring(1));
        return Page.table(
                "lr",
                Stream.concat(Stream.of("Node"), parts).toList(),
                tour.byShare().stream()
                        .map(j -> Stream.concat(
                                        Stream.of(tour.problem()
                                                .network()
                                                .sensor(j)
                                                .name()),
                                        energy.shares(j).stream().map(share -> Figures.decimals(100 * share, 1) + "%"))
                                .toList()));
    }
}
