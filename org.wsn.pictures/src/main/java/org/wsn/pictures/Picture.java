package org.wsn.pictures;

import java.util.List;

/** Shapes on a background, to be drawn in order. */
public record Picture(int width, int height, int background, List<Shape> shapes) {

    /** A standalone SVG document. */
    public String svg(String title) {
        return markup(title) + "\n";
    }

    /** The same as an element, for a page. */
    public Markup markup(String title) {
        return Svg.of(this, title);
    }
}
