package org.wsn.pictures;

import java.util.List;
import org.wsn.dsl.geo.Projection;

/** What lies under a map that is placed on Earth. */
public interface Backdrop {
    /** Plain paper. */
    Backdrop NONE = (view, plane) -> List.of();

    /** The images that cover a view, as far as they are there, the lowest first. */
    List<Shape.Image> draw(Viewport view, Projection plane);

    /** Whose they are, and what has gone wrong with them. */
    default String credit() {
        return "";
    }
}
