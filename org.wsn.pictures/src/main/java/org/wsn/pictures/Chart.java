package org.wsn.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
 */
public record Chart(String xTitle, String yTitle, List<Series> series, boolean fromZero) {
    /** A chart whose vertical axis starts at 0. */
    public Chart(String xTitle, String yTitle, List<Series> series) {
        this(xTitle, yTitle, series, true);
    }
    /** How a series is drawn. */
    public enum Style {
        MARKED,
        PLAIN,
        DASHED,
        FILLED
    }

    /** One line, through points whose x and y are in the units of the axes. */
    public record Series(String name, Style style, List<Point> points) {}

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
                    .draw(shapes, (double) i * width / charts.size(), (double) width / charts.size(), height, theme);
        }
        return new Picture(width, height, theme.paper(), shapes);
    }

    private void draw(List<Shape> shapes, double offset, double width, double height, Theme theme) {
        List<Point> all = series.stream().flatMap(line -> line.points.stream()).toList();
        Field box = Field.around(all.isEmpty() ? List.of(new Point(0, 0)) : all);
        double top = legend(shapes, offset, width, theme) + 18;
        double bottom = height - 36;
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
        for (int i = series.size() - 1; i >= 0; i--) {
            Series line = series.get(i);
            List<Point> pixels = line.points.stream()
                    .map(point -> new Point(
                            left + x.share(point.x()) * (right - left), bottom - y.share(point.y()) * (bottom - top)))
                    .toList();
            if (line.style == Style.FILLED && !pixels.isEmpty()) {
                List<Point> outline = new ArrayList<>(pixels);
                outline.addAll(List.of(
                        new Point(pixels.get(pixels.size() - 1).x(), bottom),
                        new Point(pixels.get(0).x(), bottom)));
                shapes.add(new Shape.Area(
                        outline.stream()
                                .flatMap(at -> Stream.of(at.x(), at.y()))
                                .toList(),
                        Theme.mix(theme.series(i), theme.paper(), 0.8),
                        Shape.NONE,
                        ""));
            }
            for (int p = 0; p < pixels.size(); p++) {
                Point from = pixels.get(Math.max(0, p - 1));
                Point to = pixels.get(p);
                shapes.add(
                        new Line(from.x(), from.y(), to.x(), to.y(), theme.series(i), 2, line.style == Style.DASHED));
                if (line.style == Style.MARKED || pixels.size() == 1) {
                    shapes.add(new Disc(
                            to.x(),
                            to.y(),
                            3,
                            theme.series(i),
                            Shape.NONE,
                            0,
                            line.name + ": " + Figures.number(line.points.get(p).y(), 4)));
                }
            }
        }
    }

    /** Writes the title and the series' names, and returns the middle of their last line. */
    private double legend(List<Shape> shapes, double offset, double width, Theme theme) {
        double level = 12;
        shapes.add(new Label(offset + 8, level, yTitle, theme.ink(), 0, true));
        double left = offset + 22 + Label.width(yTitle, true);
        for (int i = 0; i < series.size(); i++) {
            double needed = 22 + Label.width(series.get(i).name, false);
            if (left + needed > offset + width - 4) {
                left = offset + 8;
                level += 16;
            }
            shapes.add(
                    new Line(left, level, left + 17, level, theme.series(i), 2, series.get(i).style == Style.DASHED));
            shapes.add(new Label(left + 22, level, series.get(i).name, theme.muted(), 0, false));
            left += needed + 12;
        }
        return level;
    }
}
