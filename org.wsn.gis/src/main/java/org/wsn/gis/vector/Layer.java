package org.wsn.gis.vector;

import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;

/** The features of a Shapefile, or of one table of a GeoPackage. They are read one by one, so a layer may be of any size. */
public interface Layer {
    /** Takes one feature. A curve has become straight lines, and a feature without a shape has an empty one. */
    @FunctionalInterface
    interface Reader<E extends Exception> {
        void feature(long number, Geometry shape, Map<String, String> properties) throws E;
    }

    /** Its coordinate system; nothing if it names none. An exception has the cause and no remedy. */
    Optional<Crs> system() throws GisException;

    /** Hands over each feature, counted from 1. */
    <E extends Exception> void read(Reader<E> reader) throws E, GisException;

    static GisException damaged(String format) {
        return new GisException("This " + format + " is damaged or cut short. Save it again from the GIS.");
    }
}
