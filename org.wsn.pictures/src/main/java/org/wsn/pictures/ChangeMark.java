package org.wsn.pictures;

import java.util.List;

/** How a map marks what a solve has changed. */
enum ChangeMark {
    ADDED("stop added"),
    DROPPED("stop dropped"),
    REROUTED("new routes");

    private static final int GREEN = 0x009E73;
    private static final int MAGENTA = 0xC2188F;

    final String title;

    ChangeMark(String title) {
        this.title = title;
    }

    /** A badge with a plus or a minus on a place, or a square around it. */
    List<Shape> draw(double x, double y, Theme theme) {
        if (this == REROUTED) {
            return List.of(
                    new Shape.Line(x - 8, y - 8, x + 8, y - 8, MAGENTA, 2, false),
                            new Shape.Line(x + 8, y - 8, x + 8, y + 8, MAGENTA, 2, false),
                    new Shape.Line(x + 8, y + 8, x - 8, y + 8, MAGENTA, 2, false),
                            new Shape.Line(x - 8, y + 8, x - 8, y - 8, MAGENTA, 2, false));
        }
        return List.of(
                new Shape.Disc(x, y, 7, this == ADDED ? GREEN : theme.alarm(), theme.paper(), 1, ""),
                new Shape.Line(x - 4, y, x + 4, y, theme.paper(), 2, false),
                new Shape.Line(
                        x, y - (this == ADDED ? 4 : 0), x, y + (this == ADDED ? 4 : 0), theme.paper(), 2, false));
    }
}
