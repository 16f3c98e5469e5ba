package org.wsn.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.units.Figures;
import org.wsn.pictures.Shape.Disc;
import org.wsn.pictures.Shape.Label;
import org.wsn.pictures.Shape.Line;
import org.wsn.solver.model.Point;

/**
 * A line chart.
 *
 * @param yTitle what the vertical axis measures, with its unit
 * @param fromZero whether that axis starts at 0
 * @param marks labelled points over the lines
 */
public record Chart(String xTitle, String yTitle, List<Series> series, boolean fromZero, List<Mark> marks) {
    /** A chart whose vertical axis starts at 0. */
    public Chart(String xTitle, String yTitle, List<Series> series) {
        this(xTitle, yTitle, series, true, List.of());
    }
    /** How a series is drawn. */
    public enum Style {
        MARKED,
        PLAIN,
        DASHED,
        FILLED
    }

    /**
     * One line, through points whose x and y are in the units of the axes. A point's z is the half-height of its error bar.
     *
     * @param name empty for one that the legend leaves out
     * @param colour its colour in a theme, if it is not that of its place in the list
     */
    public record Series(String name, Style style, List<Point> points, Optional<ToIntFunction<Theme>> colour) {
        public Series(String name, Style style, List<Point> points) {
            this(name, style, points, Optional.empty());
        }
    }

    /** A point with a word above it. */
    public record Mark(Point at, String text) {}

    private int colour(int index, Theme theme) {
        return series.get(index).colour.map(own -> own.applyAsInt(theme)).orElse(theme.series(index));
    }

    /** A range with round ticks. */
    private record Axis(double low, double high, double step) {
        static Axis covering(double from, double to, double ticks) {
            double span = to > from ? to - from : Math.max(1, Math.abs(to));
            double rough = span / Math.max(2, ticks);
            double decade = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : rough > decade ? 2 : 1);
            return new Axis(Math.floor(from / step + 1e-9) * step, Math.ceil((from + span) / step - 1e-9) * step, step);
        }

        double share(double value) {
            return (value - low) / (high - low);
        }

        double[] ticks() {
            return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
                    .mapToDouble(i -> low + i * step)
                    .toArray();
        }
    }

    /** Charts side by side in one picture. */
    public static Picture draw(List<Chart> charts, int width, int height, Theme theme) {
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < charts.size(); i++) {
            charts.get(i)
                    .draw(
                            shapes,
                            new Point((double) i * width / charts.size(), 0),
                            (double) width / charts.size(),
                            height,
                            theme);
        }
        return new Picture(width, height, theme.paper(), shapes);
    }

    /** Draws it with its top left corner at a pixel. */
    void draw(List<Shape> shapes, Point corner, double width, double height, Theme theme) {
        double offset = corner.x();
        List<Point> all = series.stream()
                .flatMap(line -> line.points.stream())
                .map(point -> new Point(point.x(), point.y() + point.z()))
                .toList();
        Field box = Field.around(all.isEmpty() ? List.of(new Point(0, 0)) : all);
        double top = legend(shapes, offset, corner.y(), width, theme) + 18;
        double bottom = corner.y() + height - 36;
        Axis y = Axis.covering(fromZero ? 0 : box.south() - box.height() / 20, box.north(), (bottom - top) / 30);
        double left = offset
                + 14
                + Arrays.stream(y.ticks())
                        .map(tick -> Label.width(Figures.number(tick, 6), false))
                        .max()
                        .orElse(0);
        double right = offset + width - 22;
        Axis x = Axis.covering(box.west(), box.east(), (right - left) / 55);
        for (double tick : y.ticks()) {
            double level = bottom - y.share(tick) * (bottom - top);
            shapes.add(new Line(left, level, right, level, tick == 0 ? theme.muted() : theme.faint(), 1, false));
            shapes.add(new Label(left - 6, level, Figures.number(tick, 6), theme.muted(), 1, false));
        }
        for (double tick : x.ticks()) {
            double place = left + x.share(tick) * (right - left);
            shapes.add(new Line(place, bottom, place, bottom + 4, theme.muted(), 1, false));
            shapes.add(new Label(place, bottom + 12, Figures.number(tick, 6), theme.muted(), 0.5, false));
        }
        shapes.add(new Label((left + right) / 2, bottom + 27, xTitle, theme.muted(), 0.5, false));
        UnaryOperator<Point> pixel = point -> new Point(
                left + x.share(point.x()) * (right - left),
                bottom - y.share(point.y()) * (bottom - top),
                point.z() / (y.high - y.low) * (bottom - top));
        for (int i = series.size() - 1; i >= 0; i--) {
            draw(
                    shapes,
                    series.get(i),
                    series.get(i).points.stream().map(pixel).toList(),
                    colour(i, theme),
                    bottom,
                    theme);
        }
        if (marks.isEmpty()) {
            return;
        }
        Labels labels = new Labels((int) (offset + width), (int) bottom);
        labels.reserve(0, 0, offset + width, top - 12);
        labels.reserve(0, 0, left, bottom);
        shapes.stream()
                .flatMap(shape -> shape instanceof Line line && line.width() > 1 ? Stream.of(line) : Stream.empty())
                .forEach(labels::reserve);
        for (Mark mark : marks) {
            Point at = pixel.apply(mark.at);
            shapes.add(new Disc(at.x(), at.y(), 3, theme.paper(), theme.ink(), 1, ""));
            labels.place(at.x(), at.y(), 3, mark.text, theme.ink(), true).ifPresent(shapes::add);
        }
    }

    private static void draw(
            List<Shape> shapes, Series line, List<Point> pixels, int colour, double bottom, Theme theme) {
        if (line.style == Style.FILLED && !pixels.isEmpty()) {
            List<Point> outline = new ArrayList<>(pixels);
            outline.addAll(List.of(
                    new Point(pixels.get(pixels.size() - 1).x(), bottom),
                    new Point(pixels.get(0).x(), bottom)));
            shapes.add(new Shape.Area(
                    outline.stream().flatMap(at -> Stream.of(at.x(), at.y())).toList(),
                    Theme.mix(colour, theme.paper(), 0.8),
                    Shape.NONE,
                    ""));
        }
        for (int p = 0; p < pixels.size(); p++) {
            Point from = pixels.get(Math.max(0, p - 1));
            Point to = pixels.get(p);
            shapes.add(new Line(from.x(), from.y(), to.x(), to.y(), colour, 2, line.style == Style.DASHED));
            if (to.z() > 0) {
                shapes.add(
                        new Line(to.x(), to.y() - to.z(), to.x(), Math.min(bottom, to.y() + to.z()), colour, 1, false));
            }
            if (line.style == Style.MARKED || pixels.size() == 1) {
                shapes.add(new Disc(
                        to.x(),
                        to.y(),
                        3,
                        colour,
                        Shape.NONE,
                        0,
                        line.name + ": " + Figures.number(line.points.get(p).y(), 4)));
            }
        }
    }

    /** Writes the title and the series' names, and returns the middle of their last line. */
    private double legend(List<Shape> shapes, double offset, double top, double width, Theme theme) {
        double level = top + 12;
        shapes.add(new Label(offset + 8, level, yTitle, theme.ink(), 0, true));
        double left = offset + 22 + Label.width(yTitle, true);
        for (int i : IntStream.range(0, series.size())
                .filter(each -> !series.get(each).name.isEmpty())
                .toArray()) {
            double needed = 22 + Label.width(series.get(i).name, false);
            if (left + needed > offset + width - 4) {
                left = offset + 8;
                level += 16;
            }
            shapes.add(
                    new Line(left, level, left + 17, level, colour(i, theme), 2, series.get(i).style == Style.DASHED));
            shapes.add(new Label(left + 22, level, series.get(i).name, theme.muted(), 0, false));
            left += needed + 12;
        }
        return level;
    }
}
