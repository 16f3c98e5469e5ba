package org.wsn.dsl.geo;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.wsn.gis.crs.LatLon;
import org.wsn.solver.model.Point;

/**
 * The azimuthal equidistant projection of the WGS 84 ellipsoid around an origin, with x east and y north. Distances
 * from the origin are exact; others are too long by at most about (r / 6371 km)² / 6 at a distance r from it.
 */
public record Projection(LatLon origin) {
    /** The projection around the middle of some places, also across the date line. */
    public static Projection around(List<LatLon> places) {
        Projection first = new Projection(places.get(0));
        List<Point> points =
                places.stream().map(place -> first.toMetres(place, 0)).toList();
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        LatLon middle = first.toDegrees(new Point((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2));
        return new Projection(
                new LatLon(Math.rint(middle.latitude() * 1e6) / 1e6, Math.rint(middle.longitude() * 1e6) / 1e6));
    }

    public Point toMetres(LatLon place, double height) {
        GeodesicData line =
                Geodesic.WGS84.Inverse(origin.latitude(), origin.longitude(), place.latitude(), place.longitude());
        double azimuth = Math.toRadians(line.azi1);
        return new Point(line.s12 * Math.sin(azimuth), line.s12 * Math.cos(azimuth), height);
    }

    public LatLon toDegrees(Point point) {
        double azimuth = Math.toDegrees(Math.atan2(point.x(), point.y()));
        GeodesicData line =
                Geodesic.WGS84.Direct(origin.latitude(), origin.longitude(), azimuth, Math.hypot(point.x(), point.y()));
        return new LatLon(line.lat2, line.lon2);
    }
}
