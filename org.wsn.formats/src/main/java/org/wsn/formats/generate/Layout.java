package org.wsn.formats.generate;

import org.wsn.dsl.model.Field;

/** How generated sensors are spread. */
public enum Layout {
    /** Anywhere in the field. Whole fields are drawn until one is connected. */
    UNIFORM(200, 150),
    /** Around a chain of centres. */
    CLUSTERED(200, 150),
    /** Along a narrow strip, such as a pipeline. */
    CORRIDOR(600, 30),
    /** On a square lattice. */
    GRID(200, 150),
    /** Anywhere in the field, but those that are cut off are drawn again. A sparse network then crowds around the base. */
    GROWN(200, 150);

    private final double width;
    private final double height;

    Layout(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** The default field; the paper's, except for a corridor. */
    public Field field() {
        return new Field(0, 0, width, height);
    }
}
