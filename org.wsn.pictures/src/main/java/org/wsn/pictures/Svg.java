package org.wsn.pictures;

import static java.util.stream.Collectors.joining;
import static org.wsn.pictures.Markup.tag;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.wsn.dsl.units.Figures;

/** Writes pictures as SVG. */
public final class Svg {
    private Svg() {}

    static Markup of(Picture picture, String title) {
        return tag("svg")
                .with("xmlns", "http://www.w3.org/2000/svg")
                .with("viewBox", "0 0 " + picture.width() + " " + picture.height())
                .with("width", picture.width())
                .with("height", picture.height())
                .with("role", "img")
                .with("font-family", "DejaVu Sans, Verdana, sans-serif")
                .with("font-size", Shape.Label.SIZE)
                .containing(
                        tag("title", title),
                        tag("rect")
                                .with("width", picture.width())
                                .with("height", picture.height())
                                .with("fill", paint(picture.background())),
                        picture.shapes().stream().map(Svg::element));
    }

    private static Markup element(Shape shape) {
        if (shape instanceof Shape.Line line) {
            Markup drawn = tag("line")
                    .with("x1", pixels(line.x1()))
                    .with("y1", pixels(line.y1()))
                    .with("x2", pixels(line.x2()))
                    .with("y2", pixels(line.y2()))
                    .with("stroke", paint(line.colour()))
                    .with("stroke-width", pixels(line.width()));
            return line.dashed() ? drawn.with("stroke-dasharray", "5 4") : drawn;
        }
        if (shape instanceof Shape.Disc disc) {
            return tag("circle", tip(disc.tip()))
                    .with("cx", pixels(disc.x()))
                    .with("cy", pixels(disc.y()))
                    .with("r", pixels(disc.radius()))
                    .with("fill", paint(disc.fill()))
                    .with("stroke", paint(disc.outline()))
                    .with("stroke-width", pixels(disc.width()));
        }
        if (shape instanceof Shape.Box box) {
            return frame("rect", box.x(), box.y(), box.width(), box.height())
                    .with("fill", paint(box.fill()))
                    .with("stroke", paint(box.outline()));
        }
        if (shape instanceof Shape.Image image) {
            return frame("image", image.x(), image.y(), image.width(), image.height())
                    .with("preserveAspectRatio", "none")
                    .with("href", image.bitmap().address());
        }
        if (shape instanceof Shape.Arrow arrow) {
            return tag("polygon")
                    .with(
                            "points",
                            points(DoubleStream.of(arrow.corners()).boxed().toList()))
                    .with("fill", paint(arrow.fill()));
        }
        return shape instanceof Shape.Area area ? area(area) : label((Shape.Label) shape);
    }

    private static Markup frame(String name, double x, double y, double width, double height) {
        return tag(name)
                .with("x", pixels(x))
                .with("y", pixels(y))
                .with("width", pixels(width))
                .with("height", pixels(height));
    }

    private static Markup area(Shape.Area area) {
        Markup outline = area.holes().isEmpty()
                ? tag("polygon").with("points", points(area.corners()))
                : tag("path")
                        .with(
                                "d",
                                area.rings().stream()
                                        .map(ring -> "M" + points(ring) + "Z")
                                        .collect(joining()))
                        .with("fill-rule", "evenodd");
        Markup filled = outline.with("fill", paint(area.fill()));
        return (area.opacity() < 1 ? filled.with("fill-opacity", Figures.decimals(area.opacity(), 2)) : filled)
                .with("stroke", paint(area.outline()))
                .containing(tip(area.tip()));
    }

    private static Markup label(Shape.Label label) {
        Markup text = tag("text", label.text())
                .with("x", pixels(label.x()))
                .with("y", pixels(label.y() + 4))
                .with("fill", paint(label.colour()))
                .with("text-anchor", List.of("start", "middle", "end").get((int) (2 * label.anchor())));
        return label.bold() ? text.with("font-weight", "bold") : text;
    }

    private static Optional<Markup> tip(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(tag("title", text));
    }

    /** A colour as CSS writes it. */
    public static String paint(int colour) {
        return colour == Shape.NONE
                ? "none"
                : "#" + Integer.toHexString(colour + 0x1000000).substring(1);
    }

    private static String points(List<Double> coordinates) {
        return coordinates.stream().map(Svg::pixels).collect(joining(" "));
    }

    private static String pixels(double value) {
        return Figures.decimals(value, 1);
    }
}
