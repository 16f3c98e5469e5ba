package org.wsn.formats.positions.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Region;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.Outline;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.gis.crs.LatLon;
import org.wsn.solver.model.Point;

/** The polygons of a survey as zones, with what the missions are to do about them. */
public final class Outlines {
    /** A circle becomes a polygon of so many corners, whose edges are under 1% of the radius off. */
    private static final int CIRCLE = 24;

    private static final int NAMED = 6;
    private static final double SLIVER = 0.01;
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** The simple ones, in local metres and under names that are not taken. */
    public final List<Region> zones = new ArrayList<>();

    final List<Region> avoided = new ArrayList<>();
    public final List<Region> boundary = new ArrayList<>();
    private final Survey survey;
    private final Source source;
    private final Optional<Projection> projection;
    private final Set<String> taken;

    public Outlines(Survey survey, Source source, Optional<Projection> projection, Set<String> taken, Point base)
            throws InputException {
        this.survey = survey;
        this.source = source;
        this.projection = projection;
        this.taken = taken;
        taken.add(Names.ALL);
        List<Outline> fences = survey.outlines().stream()
                .filter(outline -> outline.use() == Outline.Use.KEEP_IN)
                .toList();
        if (!fences.isEmpty()) {
            add(fences.get(0), intersection(fences, base));
        }
        List<Outline> others = survey.outlines().stream()
                .filter(outline -> outline.use() != Outline.Use.KEEP_IN)
                .toList();
        for (int i = 0; i < others.size(); i++) {
            Outline outline = others.get(i);
            Optional<List<List<Point>>> whole =
                    i + 1 < others.size() ? joined(outline, others.get(i + 1)) : Optional.empty();
            add(outline, whole.orElseGet(() -> rings(outline)));
            i += whole.isPresent() ? 1 : 0;
        }
        if (zones.stream()
                        .flatMap(zone -> zone.rings().stream())
                        .mapToInt(List::size)
                        .sum()
                > Model.MAX_CORNERS) {
            throw source.fault(
                    "", "The zones have more than " + Model.MAX_CORNERS + " corners, which is the limit. Keep fewer.");
        }
        explain();
    }

    /**
     * A ring that crosses itself only in a sliver, as a slip of the mouse makes, loses the sliver. A fence is never
     * guessed at.
     */
    private List<List<Point>> mended(Outline outline, List<List<Point>> rings) {
        if (outline.use() != Outline.Use.NONE
                || new Region("", rings.get(0), rings.subList(1, rings.size()))
                        .zone()
                        .isPresent()) {
            return rings;
        }
        List<Polygon> parts =
                polygon(rings).map(GeometryFixer::fix).map(Outlines::parts).orElse(List.of());
        double all = parts.stream().mapToDouble(Polygon::getArea).sum();
        Optional<Polygon> main = parts.stream()
                .filter(part -> part.getArea() > (1 - SLIVER) * all)
                .findFirst();
        main.ifPresent(part -> source.notes.add(
                "The polygon " + outline.first().shown() + " crossed itself in a sliver, and was mended."));
        return main.map(Outlines::rings).orElse(rings);
    }

    private void add(Outline outline, List<List<Point>> drawn) throws InputException {
        List<List<Point>> rings = mended(outline, drawn);
        String id = FirstDraft.clean(outline.first().id());
        Region zone = new Region(
                Names.unused(id.isEmpty() ? "z" + (zones.size() + 1) : id, taken),
                rings.get(0),
                rings.subList(1, rings.size()));
        if (zone.zone().isEmpty() && outline.use() != Outline.Use.NONE) {
            throw crossed(outline);
        }
        if (zone.zone().isEmpty()) {
            source.warnings.add("The polygon " + outline.first().shown()
                    + " crosses itself or has under three corners, and was left out. Mend it in a GIS.");
            return;
        }
        taken.add(zone.name());
        zones.add(zone);
        if (outline.use() != Outline.Use.NONE) {
            (outline.use() == Outline.Use.AVOID ? avoided : boundary).add(zone);
        }
    }

    private InputException crossed(Outline fence) {
        return source.fault(
                fence.first().place(),
                "This fence crosses itself, so it is not clear where the vehicle may go. Draw it again.");
    }

    private List<List<Point>> rings(Outline outline) {
        if (outline.radius() == 0) {
            return outline.rings().stream()
                    .map(ring -> distinct(ring.stream().map(mark -> local(mark, projection))))
                    .toList();
        }
        if (outline.rings().get(0).size() > 1) {
            return strip(outline);
        }
        // The polygon lies on the safe side of the circle, millimetres of rounding included.
        double radius = outline.use() == Outline.Use.KEEP_IN
                ? outline.radius() - 0.002
                : (outline.radius() + 0.002) / Math.cos(Math.PI / CIRCLE);
        Point centre = local(outline.first(), projection);
        source.notes.add("Circles became polygons of " + CIRCLE + " corners, on their safe side.");
        return List.of(distinct(IntStream.range(0, CIRCLE)
                .mapToDouble(i -> 2 * Math.PI * i / CIRCLE)
                .mapToObj(angle ->
                        rounded(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle)))));
    }

    /** All within half of its width of a line. Square ends and mitred bends keep the corners few, and err on the safe side. */
    private List<List<Point>> strip(Outline line) {
        Geometry middle = FACTORY.createLineString(line.rings().get(0).stream()
                .map(mark -> local(mark, projection))
                .map(at -> new Coordinate(at.x(), at.y()))
                .toArray(Coordinate[]::new));
        source.notes.add("Lines became zones " + Figures.metres(2 * line.radius()) + " wide.");
        BufferParameters square = new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2);
        return rings(Collections.max(
                parts(BufferOp.bufferOp(middle, line.radius() + 0.002, square)),
                Comparator.comparingDouble(Polygon::getArea)));
    }

    /** Without a corner that repeats the one before it, or at the end the first. */
    private static List<Point> distinct(Stream<Point> ring) {
        List<Point> corners = new ArrayList<>();
        ring.forEachOrdered(corner -> {
            if (corners.isEmpty() || !corner.equals(corners.get(corners.size() - 1))) {
                corners.add(corner);
            }
        });
        return corners.size() > 1 && corners.get(0).equals(corners.get(corners.size() - 1))
                ? corners.subList(0, corners.size() - 1)
                : corners;
    }

    private List<List<Point>> intersection(List<Outline> fences, Point base) throws InputException {
        if (fences.size() == 1) {
            return rings(fences.get(0));
        }
        Geometry shared = area(fences.get(0)).orElseThrow(() -> crossed(fences.get(0)));
        for (Outline fence : fences.subList(1, fences.size())) {
            shared = FACTORY.buildGeometry(parts(OverlayNGRobust.overlay(
                    shared, area(fence).orElseThrow(() -> crossed(fence)), OverlayNG.INTERSECTION)));
            if (shared.isEmpty()) {
                throw source.fault(
                        fence.first().place(),
                        "This keep-in fence shares no ground with those before it, and an autopilot stays inside all of them. Remove one.");
            }
        }
        source.notes.add("The " + fences.size() + " keep-in fences became one zone: what they all share"
                + (parts(shared).size() > 1 ? ", without the parts that are cut off from the base." : "."));
        Geometry home = FACTORY.createPoint(new Coordinate(base.x(), base.y()));
        return rings(Collections.min(parts(shared), Comparator.comparingDouble(home::distance)));
    }

    /** One polygon of two parts that were cut at the date line. */
    private Optional<List<List<Point>>> joined(Outline first, Outline second) {
        boolean cut = survey.degrees()
                && first.first().place().equals(second.first().place())
                && Stream.of(first, second)
                        .allMatch(part ->
                                part.rings().get(0).stream().anyMatch(corner -> Math.abs(corner.east()) == 180));
        return area(first)
                .filter(any -> cut)
                .flatMap(one -> area(second).map(other -> OverlayNGRobust.overlay(one, other, OverlayNG.UNION)))
                .map(whole -> parts(org.locationtech.jts.simplify.TopologyPreservingSimplifier.simplify(whole, 0.003)))
                .filter(parts -> parts.size() == 1)
                .map(parts -> rings(parts.get(0)));
    }

    private Optional<Geometry> area(Outline outline) {
        return polygon(rings(outline)).filter(Geometry::isValid);
    }

    private static Optional<Geometry> polygon(List<List<Point>> rings) {
        if (rings.stream().anyMatch(ring -> ring.size() < 3)) {
            return Optional.empty();
        }
        List<LinearRing> closed = rings.stream()
                .map(ring -> FACTORY.createLinearRing(Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                        .map(at -> new Coordinate(at.x(), at.y()))
                        .toArray(Coordinate[]::new)))
                .toList();
        return Optional.<Geometry>of(
                FACTORY.createPolygon(closed.get(0), closed.stream().skip(1).toArray(LinearRing[]::new)));
    }

    private static List<Polygon> parts(Geometry area) {
        return IntStream.range(0, area.getNumGeometries())
                .mapToObj(area::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    private static List<List<Point>> rings(Polygon polygon) {
        Geometry rings = polygon.getBoundary();
        return IntStream.range(0, rings.getNumGeometries())
                .mapToObj(i -> distinct(
                        Stream.of(rings.getGeometryN(i).getCoordinates()).map(at -> rounded(at.x, at.y))))
                .toList();
    }

    private void explain() {
        List<Region> unused = zones.stream()
                .filter(zone -> !avoided.contains(zone) && !boundary.contains(zone))
                .toList();
        if (!unused.isEmpty()) {
            String name = Names.write(unused.get(0).name());
            source.notes.add("Polygons became zones: "
                    + Names.list(
                            unused.stream().map(zone -> Names.show(zone.name())).toList(), "and", NAMED)
                    + ". To use them, give a mission a line such as 'avoid " + name + "', 'within " + name + "'"
                    + (unused.size() > 1 ? " or 'avoid all'." : "."));
        }
        if (!lines().isEmpty()) {
            source.notes.add("Every mission now keeps to the file's fences, by "
                    + Names.list(lines().stream().map(line -> "'" + line + "'").toList(), "and", NAMED) + ".");
        }
    }

    /** What each mission needs, so that it keeps to the fences. */
    public List<String> lines() {
        return Stream.concat(
                        boundary.stream().map(zone -> "within " + Names.write(zone.name())),
                        avoided.stream().map(zone -> "avoid " + Names.write(zone.name())))
                .toList();
    }

    /** On the ground, to the millimetre. */
    public static Point local(Mark mark, Optional<Projection> projection) {
        return projection
                .map(map -> map.toMetres(new LatLon(mark.north(), mark.east()), 0))
                .map(point -> rounded(point.x(), point.y()))
                .orElseGet(() -> new Point(mark.east(), mark.north()));
    }

    private static Point rounded(double x, double y) {
        return new Point(Math.rint(x * 1e3) / 1e3 + 0.0, Math.rint(y * 1e3) / 1e3 + 0.0);
    }
}
