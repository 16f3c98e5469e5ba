package org.wsn.solver.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A simple polygon less its holes, at every height. */
public record Zone(String name, List<Point> corners, List<List<Point>> holes) {
    /** It throws {@link IllegalArgumentException} unless the corners, and those of each hole, make a simple polygon. */
    public Zone {
        corners = List.copyOf(corners);
        holes = holes.stream().<List<Point>>map(List::copyOf).toList();
        if (Stream.concat(Stream.of(corners), holes.stream())
                .anyMatch(ring -> hasTooFew(ring) || crossing(ring).isPresent())) {
            throw new IllegalArgumentException(
                    "The zone " + name + " needs three corners or more, and must not cross itself");
        }
    }

    /** A zone without holes. */
    public Zone(String name, List<Point> corners) {
        this(name, corners, List.of());
    }

    /** The corners of its outline, and then those of each hole. */
    public List<List<Point>> rings() {
        return Stream.concat(Stream.of(corners), holes.stream()).toList();
    }

    /** Whether under three of these corners differ, seen from above. */
    public static boolean hasTooFew(List<Point> corners) {
        return corners.stream()
                        .map(corner -> new Point(corner.x() + 0.0, corner.y() + 0.0))
                        .distinct()
                        .limit(3)
                        .count()
                < 3;
    }

    /** Where an outline with enough corners crosses or touches itself. */
    public static Optional<Point> crossing(List<Point> corners) {
        return Detours.crossing(corners);
    }
}
