package org.wsn.formats.gis;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** ESRI's Shapefile. Its records follow one another, so the index is not needed. */
public final class Shapefile {
    private static final int HEADER = 100;
    private static final int BOX = 32;
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Shapefile() {}

    /** Takes its files by their extensions in lower case. All but shp may be missing. */
    public static Layer read(Map<String, byte[]> parts) {
        ByteBuffer file = ByteBuffer.wrap(requireNonNull(parts.get("shp")));
        long end = 2L * file.getInt(24);
        if (end > file.capacity() || end < HEADER) {
            throw new IllegalArgumentException("length");
        }
        List<Optional<Geometry>> shapes = new ArrayList<>();
        for (int at = HEADER; at < end; at += 8 + 2 * file.getInt(at + 4)) {
            shapes.add(shape(file.slice(at + 8, Math.multiplyExact(2, file.getInt(at + 4)))
                    .order(ByteOrder.LITTLE_ENDIAN)));
            if (shapes.size() > Layer.MOST_FEATURES) {
                throw new Layer.TooLargeException();
            }
        }
        List<Optional<Map<String, String>>> rows = parts.containsKey("dbf")
                ? Dbase.read(parts.get("dbf"), text(parts, "cpg"))
                : Collections.nCopies(shapes.size(), Optional.of(Map.of()));
        if (rows.size() != shapes.size()) {
            throw new IllegalArgumentException("count");
        }
        return new Layer(
                IntStream.range(0, rows.size())
                        .boxed()
                        .flatMap(i -> rows.get(i).map(row -> new Layer.Feature(shapes.get(i), row)).stream())
                        .toList(),
                OptionalInt.empty(),
                text(parts, "prj"));
    }

    private static String text(Map<String, byte[]> parts, String extension) {
        return new String(parts.getOrDefault(extension, new byte[0]), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .strip();
    }

    /** The types from 11 have heights, and those from 21 measures instead. */
    private static Optional<Geometry> shape(ByteBuffer record) {
        int type = record.getInt();
        boolean heights = type / 10 == 1;
        return switch (type > 30 ? 0 : type % 10) {
            case 1 ->
                Optional.of(FACTORY.createPoint(new Coordinate(
                        record.getDouble(), record.getDouble(), heights ? record.getDouble() : Double.NaN)));
            case 8 ->
                Optional.of(FACTORY.createMultiPointFromCoords(
                        points(record, record.position(record.position() + BOX).getInt(), heights)));
            case 3 ->
                Optional.of(FACTORY.createMultiLineString(
                        parts(record).stream().map(FACTORY::createLineString).toArray(LineString[]::new)));
            case 5 ->
                Optional.of(polygons(
                        parts(record).stream().map(FACTORY::createLinearRing).toList()));
            default -> Optional.empty();
        };
    }

    private static Coordinate[] points(ByteBuffer record, int count, boolean heights) {
        Objects.checkIndex(count, record.remaining() / 16 + 1);
        Coordinate[] points = new Coordinate[count];
        Arrays.setAll(points, i -> new Coordinate(record.getDouble(), record.getDouble()));
        for (int i = 0; heights && i < count; i++) {
            points[i].z = record.getDouble(record.position() + 16 + 8 * i);
        }
        return points;
    }

    private static List<Coordinate[]> parts(ByteBuffer record) {
        int[] starts = new int
                [Objects.checkIndex(record.position(record.position() + BOX).getInt(), record.remaining() / 4) + 1];
        int count = record.getInt();
        Arrays.setAll(starts, part -> part < starts.length - 1 ? Objects.checkIndex(record.getInt(), count) : count);
        Coordinate[] points = points(record, count, false);
        return IntStream.range(1, starts.length)
                .mapToObj(part -> Arrays.copyOfRange(points, starts[part - 1], starts[part]))
                .toList();
    }

    /**
     * Outlines run clockwise and holes the other way, in any order. A hole that lies in no outline is one that was
     * written the wrong way round.
     */
    private static Geometry polygons(List<LinearRing> rings) {
        Map<LinearRing, List<LinearRing>> holes = new LinkedHashMap<>();
        rings.stream()
                .filter(ring -> !Orientation.isCCW(ring.getCoordinates()))
                .forEach(outline -> holes.put(outline, new ArrayList<>()));
        for (LinearRing ring :
                rings.stream().filter(each -> !holes.containsKey(each)).toList()) {
            holes.entrySet().stream()
                    .filter(outline -> outline.getKey().getEnvelopeInternal().covers(ring.getEnvelopeInternal())
                            && PointLocation.isInRing(
                                    ring.getCoordinate(), outline.getKey().getCoordinates()))
                    .min(Comparator.comparingDouble(
                            outline -> outline.getKey().getEnvelopeInternal().getArea()))
                    .ifPresentOrElse(outline -> outline.getValue().add(ring), () -> holes.put(ring, new ArrayList<>()));
        }
        return FACTORY.createMultiPolygon(holes.entrySet().stream()
                .map(outline -> FACTORY.createPolygon(
                        outline.getKey(), outline.getValue().toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }
}
