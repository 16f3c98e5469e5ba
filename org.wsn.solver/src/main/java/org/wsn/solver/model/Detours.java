package org.wsn.solver.model;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.wsn.solver.internal.geometry.ClosedArea;
import org.wsn.solver.internal.geometry.KeepOut;
import org.wsn.solver.internal.geometry.Polygons;
import org.wsn.solver.internal.geometry.ShortestPaths;

/** Travel on the shortest way around zones. JTS is loaded only once there is one. */
final class Detours implements Travel {
    private static final int REMEMBERED = 4;

    /** An editor asks again after every key, and the ways around a long shore take seconds to find. */
    private static final Cache<List<Object>, Detours> RECENT = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(REMEMBERED)
            .build();

    private final KeepOut zones;
    private final ShortestPaths paths;

    private Detours(Terrain terrain) {
        zones = new KeepOut(areas(terrain));
        paths = new ShortestPaths(zones);
    }

    private static ClosedArea areas(Terrain terrain) {
        return new ClosedArea(rings(terrain.avoid()), rings(terrain.within()), terrain.clearance());
    }

    private static List<List<List<Coordinate>>> rings(List<Zone> zones) {
        return zones.stream()
                .map(zone -> zone.rings().stream().map(Detours::flat).toList())
                .toList();
    }

    static Terrain.Fences fences(Terrain terrain, Point from) {
        List<List<Point>> rings = areas(terrain.withClearance(0)).around(flat(from)).stream()
                .map(ring -> points(ring).subList(Math.min(1, ring.length), ring.length))
                .toList();
        return new Terrain.Fences(rings.get(0), rings.subList(1, rings.size()));
    }

    private static List<Point> points(Coordinate[] ring) {
        return Stream.of(ring).map(corner -> new Point(corner.x, corner.y)).toList();
    }

    boolean hasNarrowGaps() {
        return zones.area().hasNarrowGaps();
    }

    static Detours in(Terrain terrain) {
        return RECENT.asMap()
                .computeIfAbsent(
                        List.of(terrain.avoid(), terrain.within(), terrain.clearance()), key -> new Detours(terrain));
    }

    static Optional<Point> crossing(List<Point> corners) {
        return Polygons.crossing(flat(corners)).map(at -> new Point(at.x, at.y));
    }

    private static List<Coordinate> flat(List<Point> points) {
        return points.stream().map(Detours::flat).toList();
    }

    private static Coordinate flat(Point point) {
        return new Coordinate(point.x() + 0.0, point.y() + 0.0);
    }

    boolean contains(Point point) {
        return zones.contains(flat(point));
    }

    List<List<Point>> outlines() {
        return zones.rings().stream()
                .filter(ring -> !zones.area().isFrame(ring))
                .map(Detours::points)
                .toList();
    }

    @Override
    public double length(Point from, Point to) {
        double ground = paths.length(flat(from), flat(to));
        double rise = to.z() - from.z();
        return rise == 0 ? ground : Math.sqrt(ground * ground + rise * rise);
    }

    /** The height changes evenly along the way, so the parts add up to the length. */
    @Override
    public List<Point> path(Point from, Point to) {
        List<Point> path = new ArrayList<>(List.of(from));
        Coordinate here = flat(from);
        double driven = 0;
        for (Coordinate bend : paths.bends(here, flat(to))) {
            driven += here.distance(bend);
            here = bend;
            double share = from.z() == to.z() ? 0 : driven / paths.length(flat(from), flat(to));
            path.add(new Point(bend.x, bend.y, from.z() + share * (to.z() - from.z())));
        }
        path.add(to);
        return path;
    }
}
