package org.wsn.formats.gis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Geometry;

/**
 * The features of a Shapefile, or of one table of a GeoPackage.
 *
 * @param code the EPSG code of its system, if it names one
 * @param system its system as well-known text; empty if it has none
 */
public record Layer(List<Feature> features, OptionalInt code, String system) {
    /** Five times the most sensors of a network, which leaves room for features that are no points. */
    static final int MOST_FEATURES = 100_000;

    /**
     * One row of the layer.
     *
     * @param shape nothing if it has none, or one of a kind that is not read
     */
    public record Feature(Optional<Geometry> shape, Map<String, String> properties) {}

    /** Says that a layer has too many features. */
    public static final class TooLargeException extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLargeException() {
            super("There are more than " + MOST_FEATURES + " features, which is the limit. Export fewer.");
        }
    }
}
