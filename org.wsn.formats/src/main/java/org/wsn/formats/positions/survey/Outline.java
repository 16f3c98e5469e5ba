package org.wsn.formats.positions.survey;

import java.util.List;

/**
 * A polygon as a file gives it.
 *
 * @param rings the corners of its outline and then of its holes, all with its name; for a circle its centre, and for a line its points
 * @param radius that of a circle, or half of a line's width, in metres; else 0
 */
public record Outline(List<List<Mark>> rings, double radius, Use use) {
    /** What the file says that a vehicle does about it. */
    public enum Use {
        NONE,
        AVOID,
        /** It stays within the union of all such polygons. */
        WITHIN,
        /** It stays within each of them, as an autopilot does. */
        KEEP_IN
    }

    public Mark first() {
        return rings.get(0).get(0);
    }
}
