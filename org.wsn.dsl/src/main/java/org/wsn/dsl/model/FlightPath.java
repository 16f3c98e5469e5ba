package org.wsn.dsl.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.model.Airway;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;

/**
 * The way that a drone takes over the ground: from above the base through every stop, and back to above the base.
 *
 * @param legs the waypoints of each leg, both ends included, the way home last
 */
public record FlightPath(Itinerary tour, List<List<Point>> legs) {
    /** Nothing for a mission without a height. */
    public static Optional<FlightPath> of(Itinerary tour) {
        return Optional.of(tour)
                .filter(any -> tour.problem().mission().terrain().height() > 0)
                .map(any -> new FlightPath(tour, tour.overLegs(new Airway(tour.problem())::waypoints)));
    }

    /** The ground under it as the metres flown over the map and the height there, where that is known. */
    public List<Point> ground() {
        List<Point> ground = new ArrayList<>();
        Iterator<List<Point>> sections =
                tour.overLegs(new Airway(tour.problem())::ground).iterator();
        double flown = 0;
        for (List<Point> leg : legs) {
            for (Point step : sections.next()) {
                ground.add(new Point(flown + step.x(), step.y()));
            }
            flown += along(leg)[leg.size() - 1];
        }
        return ground;
    }

    /** A point under it at which the ground is not known. */
    public Optional<Point> gap() {
        return tour.overLegs(new Airway(tour.problem())::gap).stream()
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Where a vehicle stands when it is armed. A written z may be off by what a GPS receiver is, so the raster's counts. */
    public static Point home(Network network) {
        Point base = network.base();
        return network.ground().isMeasured()
                ? new Point(base.x(), base.y(), network.ground().height(base.x(), base.y()))
                : base;
    }

    /** The metres above home at which it hovers at the end of each leg. */
    public List<Double> altitudes() {
        double home = home(tour.problem().network()).z();
        return legs.stream().map(leg -> leg.get(leg.size() - 1).z() - home).toList();
    }

    /** All waypoints in order. */
    public List<Point> points() {
        return Stream.concat(
                        Stream.of(legs.get(0).get(0)),
                        legs.stream().flatMap(leg -> leg.stream().skip(1)))
                .toList();
    }

    /** In metres, without the takeoff and the landing. */
    public double length() {
        List<Point> points = points();
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i - 1).distanceTo(points.get(i)))
                .sum();
    }

    /** The waypoints as the metres flown over the map and the height there. */
    public List<Point> profile() {
        List<Point> points = points();
        double[] along = along(points);
        return IntStream.range(0, along.length)
                .mapToObj(i -> new Point(along[i], points.get(i).z()))
                .toList();
    }

    private static double[] along(List<Point> path) {
        double[] along = new double[path.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1]
                    + Math.hypot(
                            path.get(i).x() - path.get(i - 1).x(),
                            path.get(i).y() - path.get(i - 1).y());
        }
        return along;
    }
}
