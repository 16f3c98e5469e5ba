package org.wsn.pictures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Tour;

/** The lines of a map's tour, and of the second tour under it. */
final class TourPicture {
    /** The second tour has a colour that neither a sortie nor the relief has. */
    static final int SECOND = 0xE7298A;

    private final Viewport view;
    private final Theme theme;
    private final Labels labels;
    private final List<Shape> shapes = new ArrayList<>();

    private TourPicture(Viewport view, Theme theme, Labels labels) {
        this.view = view;
        this.theme = theme;
        this.labels = labels;
    }

    /** Takes the labels, which keep off the tour, and the radius in pixels of each stop's disc. */
    static List<Shape> draw(Scene scene, Viewport view, Theme theme, Labels labels, IntToDoubleFunction radius) {
        TourPicture picture = new TourPicture(view, theme, labels);
        scene.second().ifPresent(picture::second);
        scene.itinerary().ifPresent(tour -> picture.tour(tour, scene.overlay(), radius));
        return picture.shapes;
    }

    private void second(Itinerary other) {
        for (List<Point> path : other.paths()) {
            IntStream.range(1, path.size()).forEach(i -> line(path.get(i - 1), path.get(i), theme.paper(), 5, false));
            IntStream.range(1, path.size()).forEach(i -> line(path.get(i - 1), path.get(i), SECOND, 3, true));
        }
        other.visits()
                .forEach(visit -> shapes.add(new Shape.Disc(
                        view.x(visit.place().position()),
                        view.y(visit.place().position()),
                        9,
                        Shape.NONE,
                        SECOND,
                        2,
                        "")));
    }

    private void tour(Itinerary tour, Overlay overlay, IntToDoubleFunction radius) {
        boolean doubtful = tour.stale() || !tour.audit().valid();
        List<Integer> ends = tour.tour().ends().stream()
                .map(end -> end == Tour.BASE ? Scene.BASE : end)
                .toList();
        List<Itinerary.Visit> timetable = tour.timetable();
        List<List<Point>> paths = tour.paths();
        boolean several = tour.tour().trips().size() > 1;
        // The sortie that stands out is drawn last, over the others.
        for (int leg : IntStream.range(0, paths.size())
                .boxed()
                .sorted(Comparator.comparing(
                        each -> overlay.shows(timetable.get(each).sortie())))
                .toList()) {
            List<Point> path = paths.get(leg);
            int sortie = timetable.get(leg).sortie();
            int colour = doubtful ? theme.muted() : several ? theme.sortie(sortie) : theme.ink();
            for (int i = 1; i < path.size(); i++) {
                if (overlay.shows(sortie)) {
                    line(path.get(i - 1), path.get(i), colour, several ? (overlay.sortie() == 0 ? 3 : 4) : 2, doubtful);
                    arrow(
                            path.get(i - 1),
                            path.get(i),
                            i == 1 ? radius.applyAsDouble(ends.get(leg)) : 0,
                            i == path.size() - 1 ? radius.applyAsDouble(ends.get(leg + 1)) : 0,
                            colour);
                } else {
                    line(path.get(i - 1), path.get(i), Theme.mix(colour, theme.paper(), 0.4), 1, true);
                }
            }
        }
    }

    private void line(Point from, Point to, int colour, double width, boolean dashed) {
        view.line(from, to, colour, width, dashed).ifPresent(shapes::add);
    }

    /** An arrow between the discs at the ends of a straight part, if there is room. */
    private void arrow(Point from, Point to, double startRadius, double endRadius, int colour) {
        double dx = view.x(to) - view.x(from);
        double dy = view.y(to) - view.y(from);
        double length = Math.hypot(dx, dy);
        if (length > startRadius + endRadius + 14) {
            double share = (startRadius + length - endRadius) / 2 / length;
            shapes.add(new Shape.Arrow(
                    view.x(from) + share * dx, view.y(from) + share * dy, Math.atan2(dy, dx), 7, colour));
        }
        labels.reserve(new Shape.Line(view.x(from), view.y(from), view.x(to), view.y(to), colour, 1, false));
    }
}
