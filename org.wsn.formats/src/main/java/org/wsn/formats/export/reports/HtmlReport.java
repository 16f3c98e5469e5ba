package org.wsn.formats.export.reports;

import static org.wsn.pictures.Markup.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.wsn.planning.report.RadioNotes;
import org.wsn.planning.report.TourText;
import org.wsn.solver.model.Sensor;

/** A tour as one HTML page. */
public final class HtmlReport {
    private HtmlReport() {}

    public static String of(
            String title, Model model, String mission, Itinerary tour, Picture map, Optional<Picture> profile) {
        return Page.of(
                title,
                tag("h1", title),
                summary(tour),
                RadioNotes.of(model, tour).stream().map(note -> tag("p", note).with("class", "note")),
                map.markup("Map"),
                profile.map(
                        chart -> List.of(tag("h2", "Flight over the ground"), chart.markup("Height over the ground"))),
                model.missions().size() > 1 ? comparison(model, mission, tour) : List.of(),
                timetable(model, tour),
                tag("h2", "Limits"),
                Page.table(
                        "l",
                        List.of("Limit", "Use", "Binds"),
                        LimitUse.of(tour).stream()
                                .map(use -> List.of(use.limit(), use.use(), use.binds() ? "yes" : "no"))),
                tag("h2", "Inputs"),
                Page.table(
                        "l",
                        List.of(),
                        Inputs.of(tour.problem()).entrySet().stream()
                                .map(input -> List.of(input.getKey(), input.getValue()))),
                tag("h2", "Energy per sensor"),
                Page.table(
                        "llrrrrrl",
                        List.of("Node", "Position", "Rate", "Idle", "Battery", "Used", "Share", ""),
                        tour.byShare().stream().map(j -> energy(tour, j))),
                tag("h2", "Where the energy goes"),
                spending(tour));
    }

    private static Markup summary(Itinerary tour) {
        return tag(
                "dl",
                Page.figure("Status", tour.status()),
                Page.figure("Lifetime", Figures.time(tour.lifetime())),
                TourText.bound(tour)
                        .map(bound -> List.of(
                                Page.figure(
                                        tour.bound().isPresent() ? "Upper bound" : "Lower bound on the length", bound),
                                Page.figure("Gap", Figures.decimals(100 * tour.gap(), 3) + "%"))),
                tour.gain().stream()
                        .mapToObj(gain -> Page.figure("Gain over a fixed sink", Figures.number(gain, 3) + "×")),
                Page.figure("Length", TourText.lengthUsed(tour)));
    }

    private static List<Markup> comparison(Model model, String mission, Itinerary tour) {
        return List.of(
                tag("h2", "All missions"),
                Page.table(
                        "l",
                        Comparison.HEADINGS,
                        model.missions().stream()
                                .map(each -> Comparison.row(
                                        each.name(),
                                        each.name().equals(mission) ? Optional.of(tour) : each.written()))));
    }

    private static List<Markup> timetable(Model model, Itinerary tour) {
        List<String> headings = new ArrayList<>(List.of("Stop", "Node", "Leg", "Arrive", "Stay", "Leave"));
        model.origin().ifPresent(origin -> headings.add("Latitude, longitude"));
        return List.of(
                tag("h2", "Timetable"),
                tag(
                        "p",
                        "Times count from leaving the base and include driving. ",
                        tour.round().isPresent() ? "This is one round." : "The lifetime counts only the stays."),
                Page.table("rlr", headings, tour.timetable().stream().map(visit -> visit(model, visit))));
    }

    private static List<String> visit(Model model, Itinerary.Visit visit) {
        boolean waits = visit.isStop() || visit.stay() > 0;
        return Stream.concat(
                        Stream.of(
                                visit.isStop() ? Integer.toString(visit.number()) : "",
                                visit.label(),
                                Figures.metres(visit.leg()),
                                Figures.time(visit.arrive()),
                                waits ? Figures.time(visit.stay()) : "",
                                waits ? Figures.time(visit.leave()) : ""),
                        model.degrees(visit.place().position()).stream())
                .toList();
    }

    private static List<Object> energy(Itinerary tour, int j) {
        Sensor sensor = tour.problem().network().sensor(j);
        Markup bar = tag("div")
                .with("class", "bar")
                .with(
                        "style",
                        "width: " + Figures.decimals(100 * tour.share(j), 1) + "%; background: "
                                + Svg.paint(Theme.battery(tour.share(j))));
        return List.of(
                sensor.name() + (sensor.stoppable() ? "" : " (noStop)"),
                Snippets.position(sensor.position()),
                Figures.quantity(sensor.rate(), Dimension.DATA_RATE),
                Figures.quantity(sensor.idle(), Dimension.POWER),
                Figures.joules(sensor.energy()),
                Figures.joules(tour.audit().energyUsed().get(j)),
                Figures.percent(tour.share(j)),
                tag("div", bar).with("class", "track"));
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
