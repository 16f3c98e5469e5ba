package org.wsn.pictures;

import java.util.List;

/** Shapes on a background, to be drawn in order. */
public record Picture(int width, int height, int background, List<Shape> shapes) {
    /** A standalone SVG document, which can also be put inside HTML. */
    public String svg(String title) {
        return Svg.of(this, title);
    }
}
