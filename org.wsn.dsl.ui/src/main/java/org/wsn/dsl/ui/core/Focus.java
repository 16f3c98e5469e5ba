package org.wsn.dsl.ui.core;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.Pointer;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Region;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Lines;
import org.wsn.pictures.Scene;
import org.wsn.planning.report.TourText;
import org.wsn.planning.service.PlanChanges;

/**
 * What the views show of a live document at one moment.
 *
 * @param tour the running solve's best, or else the one in the text
 * @param selected as in a {@link Scene}
 * @param second the other mission that the map shows
 * @param sortie the one that stands out, counted from 1; 0 for none
 * @param changes what the last solve changed in the tour
 */
public record Focus(
        Model model,
        Optional<MissionModel> mission,
        Optional<Itinerary> tour,
        String caption,
        int selected,
        Optional<MissionModel> second,
        int sortie,
        Optional<PlanChanges> changes) {
    /** The mission with this name, or else the first with a tour, or else the first. */
    public static Optional<MissionModel> mission(Model model, String name) {
        return model.mission(name)
                .or(() -> model.missions().stream()
                        .filter(mission -> mission.written().isPresent())
                        .findFirst())
                .or(() -> model.missions().stream().findFirst());
    }

    /** The focus now. While the text cannot be read, the previous one stays with a caption that says so. */
    public static Optional<Focus> of(LiveDocument live, Optional<Focus> previous) {
        if (live.latest().isEmpty()) {
            return previous;
        }
        Analysis analysis = live.latest().get();
        Optional<String> error = analysis.blocker().map(blocker -> located(analysis, blocker));
        if (analysis.sketch().isEmpty()) {
            return previous.map(old -> new Focus(
                    old.model,
                    old.mission,
                    old.tour,
                    "Not up to date. " + error.orElse(""),
                    Scene.NOTHING,
                    old.second,
                    old.sortie,
                    Optional.empty()));
        }
        Model model = analysis.sketch().get();
        Optional<MissionModel> mission = mission(model, live.mission());
        String name = mission.map(MissionModel::name).orElse("");
        Optional<LiveDocument.Activity> activity = live.activity()
                .filter(news -> news.mission().equals(name) && !news.message().isEmpty());
        Optional<Itinerary> tour = activity.flatMap(LiveDocument.Activity::tour)
                .filter(best -> best.problem().network().equals(model.network()))
                .or(() -> mission.flatMap(MissionModel::written));
        String caption = activity.map(news -> name + ": " + news.message())
                .or(() -> error)
                .orElseGet(() -> name + ": " + tour.map(TourText::headline).orElseGet(() -> whyNoTour(analysis, name)));
        int selected = live.current().isEmpty()
                ? previous.map(Focus::selected)
                        .filter(j -> j < model.network().places() && j >= Scene.NOTHING)
                        .orElse(Scene.NOTHING)
                : pointedAt(analysis.syntax(), live.caret(), model)
                        .orElseGet(() -> freeStopAt(analysis.syntax(), live.caret(), mission, tour));
        return Optional.of(new Focus(
                model,
                mission,
                tour,
                caption,
                selected,
                model.mission(live.second()),
                tour.map(shown -> shown.tour().trips().size())
                                .filter(trips -> trips > 1 && live.sortie() <= trips)
                                .isPresent()
                        ? live.sortie()
                        : 0,
                live.changes(name)));
    }

    /** Why there is nothing to show of a document, as "Line 3: ...". */
    public static String obstacle(LiveDocument live) {
        return live.latest()
                .flatMap(analysis -> analysis.blocker().map(error -> located(analysis, error)))
                .orElse("Reading the network...");
    }

    private static String whyNoTour(Analysis analysis, String mission) {
        return analysis.syntax().tours().stream()
                .filter(tour -> Pointer.missionAt(analysis.syntax(), tour.span().start())
                        .equals(Optional.of(mission)))
                .flatMap(tour -> analysis.diagnostics().stream()
                        .filter(found -> tour.span().contains(found.span())))
                .min(Comparator.comparing(found -> found.code() == Code.STALE_TOUR))
                .map(found -> "the tour cannot be shown. " + located(analysis, found))
                .orElse("no tour yet. Press Solve.");
    }

    private static String located(Analysis analysis, Diagnostic found) {
        return "Line " + (new Lines(analysis.text()).line(found.span().start()) + 1) + ": " + found.message();
    }

    private static Optional<Integer> pointedAt(Syntax syntax, int caret, Model model) {
        return Pointer.nodeAt(syntax, caret)
                .flatMap(name -> IntStream.range(0, model.network().places())
                        .boxed()
                        .filter(j -> model.network().place(j).name().equals(name))
                        .findFirst())
                .or(() -> Optional.of(Pointer.isAtBase(syntax, caret) ? Scene.BASE : cornerAt(syntax, caret, model))
                        .filter(spot -> spot != Scene.NOTHING))
                .or(() -> Pointer.zoneAt(syntax, caret)
                        .map(model.zones().stream().map(Region::name).toList()::indexOf)
                        .filter(number -> number >= 0)
                        .map(Scene::zone));
    }

    private static int freeStopAt(Syntax syntax, int caret, Optional<MissionModel> mission, Optional<Itinerary> tour) {
        List<Item> stops = stops(syntax, mission);
        List<Integer> places = tour.map(shown -> shown.tour().places()).orElse(List.of());
        return IntStream.range(0, stops.size() == places.size() ? stops.size() : 0)
                .filter(turn -> stops.get(turn).span().touches(caret))
                .map(places::get)
                .findFirst()
                .orElse(Scene.NOTHING);
    }

    private static List<Item> stops(Syntax syntax, Optional<MissionModel> mission) {
        return mission.flatMap(shown -> Pointer.mission(syntax, shown.name())).stream()
                .flatMap(item -> item.all("tour").stream())
                .flatMap(block -> block.all("stop").stream())
                .toList();
    }

    private static int cornerAt(Syntax syntax, int caret, Model model) {
        List<Item> corners = Pointer.corners(syntax);
        int drawn = model.zones().stream()
                .flatMap(zone -> zone.rings().stream())
                .mapToInt(List::size)
                .sum();
        return IntStream.range(0, drawn == corners.size() ? drawn : 0)
                .filter(i -> corners.get(i).span().touches(caret))
                .map(Scene::corner)
                .findFirst()
                .orElse(Scene.NOTHING);
    }

    /** The declaration of a place, a free stop, a zone, a corner or the base in a text that may have changed since. */
    public Optional<Item> declaration(Syntax syntax, int sensor) {
        if (Scene.isZone(sensor)) {
            return syntax.all("zone").stream().skip(Scene.zone(sensor)).findFirst();
        }
        if (Scene.isCorner(sensor)) {
            return Pointer.corners(syntax).stream().skip(Scene.corner(sensor)).findFirst();
        }
        return sensor >= model.network().places()
                ? tour.map(shown -> shown.tour().places().indexOf(sensor))
                        .filter(turn -> turn >= 0)
                        .flatMap(turn ->
                                stops(syntax, mission).stream().skip(turn).findFirst())
                : Pointer.declaration(
                        syntax,
                        sensor == Scene.BASE
                                ? Optional.empty()
                                : Optional.of(model.network().place(sensor).name()));
    }
}
