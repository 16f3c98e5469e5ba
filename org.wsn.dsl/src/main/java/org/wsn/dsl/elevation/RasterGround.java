package org.wsn.dsl.elevation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.wsn.dsl.geo.Projection;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.LatLon;
import org.wsn.gis.raster.Heights;
import org.wsn.gis.raster.RasterFile;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Point;

/** A raster as the ground under a local plane. */
public final class RasterGround implements Ground {
    /** Points are taken to the raster exactly on a lattice of so many metres, and within a millimetre in between. */
    private static final double LATTICE = 64;

    /** The metres over which a straight way bends by no more than a few centimetres in any raster. */
    private static final double STRAIGHT = 500;

    private final Heights heights;
    private final Projection plane;
    private final List<LatLon> field;
    private final double cellsPerMetre;
    private final Map<Long, double[]> lattice = new ConcurrentHashMap<>();

    /** Takes the box in which the sink could stop, since only the cells under that decide a tour. */
    private RasterGround(Heights heights, Projection plane, Envelope stops) {
        this.heights = heights;
        this.plane = plane;
        field = outline(plane, stops);
        double[] here = cellOf(stops.getMinX(), stops.getMinY());
        double[] east = cellOf(stops.getMinX() + 1, stops.getMinY());
        double[] north = cellOf(stops.getMinX(), stops.getMinY() + 1);
        cellsPerMetre = 1.05
                * Math.max(
                        Math.hypot(east[0] - here[0], north[0] - here[0]),
                        Math.hypot(east[1] - here[1], north[1] - here[1]));
    }

    /**
     * The ground around some places.
     *
     * @param reach the metres from a place within which the sink could stop
     * @param further the points that a path could also lead to
     */
    public static RasterGround of(RasterFile file, LatLon origin, List<Point> places, double reach, List<Point> further)
            throws GisException {
        Envelope stops = new Envelope();
        places.forEach(place -> stops.expandToInclude(place.x(), place.y()));
        stops.expandBy(reach);
        Envelope all = stops.copy();
        further.forEach(point -> all.expandToInclude(point.x(), point.y()));
        Projection plane = new Projection(origin);
        return new RasterGround(file.heights(outline(plane, all)), plane, stops);
    }

    /** A box's corners and the middles of its sides. */
    private static List<LatLon> outline(Projection plane, Envelope box) {
        return IntStream.range(0, 9)
                .mapToObj(i -> plane.toDegrees(new Point(
                        box.getMinX() + i % 3 * box.getWidth() / 2,
                        box.getMinY() + Math.floorDiv(i, 3) * box.getHeight() / 2)))
                .toList();
    }

    private double[] cellOf(double x, double y) {
        double[] cell = new double[2];
        for (int i = 0; i < 4; i++) {
            long east = (long) Math.floor(x / LATTICE) + (i & 1);
            long north = (long) Math.floor(y / LATTICE) + (i >> 1);
            double[] exact = lattice.computeIfAbsent(
                    east * 100_000_007L + north,
                    key -> heights.cellOf(plane.toDegrees(new Point(east * LATTICE, north * LATTICE))));
            double weight = (1 - Math.abs(x / LATTICE - east)) * (1 - Math.abs(y / LATTICE - north));
            cell[0] += weight * exact[0];
            cell[1] += weight * exact[1];
        }
        return cell;
    }

    @Override
    public double height(double x, double y) {
        double[] cell = cellOf(x, y);
        return level(heights.at(cell[0], cell[1]));
    }

    /** Only the ends of a short way are taken to the raster. */
    @Override
    public double[] profile(Point from, Point to, int steps) {
        if (Math.hypot(to.x() - from.x(), to.y() - from.y()) > STRAIGHT) {
            return Ground.super.profile(from, to, steps);
        }
        double[] first = cellOf(from.x(), from.y());
        double[] last = cellOf(to.x(), to.y());
        double[] profile = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            profile[i] = level(heights.at(
                    first[0] + (last[0] - first[0]) * i / steps, first[1] + (last[1] - first[1]) * i / steps));
        }
        return profile;
    }

    /** Rounding errors of the projection must not make level ground uneven. */
    private static double level(double height) {
        return Math.rint(height * 1e6) / 1e6;
    }

    @Override
    public Span span(double x, double y, double radius) {
        double[] cell = cellOf(x, y);
        Heights.Span span = heights.span(cell[0], cell[1], radius * cellsPerMetre);
        return new Span(span.lowest(), span.highest(), span.whole());
    }

    @Override
    public boolean isMeasured() {
        return true;
    }

    /** Whether the raster has a cell at a point, with data or without. */
    public boolean covers(double x, double y) {
        double[] cell = cellOf(x, y);
        return heights.covers(cell[0], cell[1], 0);
    }

    /** How far the raster may lie from where it is taken to be, if the shift of its datum is not known well. */
    public Optional<String> doubt() {
        return heights.system().doubt();
    }

    /** The metres in the unit that the raster itself states for its heights, if it does. */
    public OptionalDouble statedUnit() {
        return heights.statedUnit();
    }

    /** Figures that change with the heights on which the sink could stop, and with where they lie. */
    public DoubleStream identity() {
        return DoubleStream.of(
                (double) (heights.digest(field) >>> 11),
                plane.origin().latitude(),
                plane.origin().longitude());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RasterGround ground && heights.equals(ground.heights) && plane.equals(ground.plane);
    }

    @Override
    public int hashCode() {
        return plane.hashCode();
    }
}
