package org.wsn.gis.vector;

import com.google.common.io.CharStreams;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.mozilla.universalchardet.ReaderFactory;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;

/** ESRI's Shapefile. Its records follow one another, so the index is not needed. */
public final class Shapefile implements Layer {
    private static final int HEADER = 100;
    private static final int BOX = 32;
    private static final int MULTIPATCH = 31;
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Parts parts;

    /** The files of one Shapefile, wherever they lie. */
    @FunctionalInterface
    public interface Parts {
        /** Opens the file with an extension, given in lower case. All but shp may be missing. */
        Optional<InputStream> open(String extension) throws IOException;
    }

    public Shapefile(Parts parts) {
        this.parts = parts;
    }

    @Override
    public Optional<Crs> system() throws GisException {
        try {
            String text = text("prj");
            return text.isEmpty() ? Optional.empty() : Optional.of(Crs.described(text));
        } catch (IOException e) {
            throw Layer.damaged("Shapefile");
        }
    }

    private String text(String extension) throws IOException {
        try (InputStream stream = parts.open(extension).orElseGet(InputStream::nullInputStream)) {
            return CharStreams.toString(
                            ReaderFactory.createBufferedReader(stream.readNBytes(1 << 16), StandardCharsets.ISO_8859_1))
                    .strip();
        }
    }

    @Override
    public <E extends Exception> void read(Reader<E> reader) throws E, GisException {
        try (DataInputStream shapes = new DataInputStream(
                        new BufferedInputStream(parts.open("shp").orElseThrow()));
                InputStream properties = parts.open("dbf").orElse(null)) {
            String codePage = text("cpg");
            Dbase table = properties == null ? null : intact(() -> new Dbase(properties, codePage));
            long left =
                    intact(() -> 2L * ByteBuffer.wrap(shapes.readNBytes(HEADER)).getInt(24) - HEADER);
            long number = 0;
            while (left > 0) {
                long length = 2L * (int) shapes.readLong();
                Geometry shape = intact(() -> shape(ByteBuffer.wrap(shapes.readNBytes(Math.toIntExact(length)))
                        .order(ByteOrder.LITTLE_ENDIAN)));
                Optional<Map<String, String>> row = table == null ? Optional.of(Map.of()) : intact(table::next);
                left -= 8 + length;
                number++;
                if (row.isPresent()) {
                    reader.feature(number, shape, row.get());
                }
            }
            if (left < 0 || (table != null && table.size() != number)) {
                throw Layer.damaged("Shapefile");
            }
        } catch (IOException e) {
            throw Layer.damaged("Shapefile");
        }
    }

    private interface Reading<T> {
        T read() throws IOException, GisException;
    }

    /** Damage shows as whatever exception a reading runs into. */
    private static <T> T intact(Reading<T> reading) throws IOException, GisException {
        try {
            return reading.read();
        } catch (RuntimeException e) {
            throw Layer.damaged("Shapefile");
        }
    }

    /** The types from 11 have heights, and those from 21 measures instead. */
    private static Geometry shape(ByteBuffer record) throws GisException {
        int type = record.getInt();
        boolean heights = type / 10 == 1;
        return switch (type > 30 ? -1 : type % 10) {
            case 0 -> FACTORY.createPoint();
            case 1 ->
                FACTORY.createPoint(new Coordinate(
                        record.getDouble(), record.getDouble(), heights ? record.getDouble() : Double.NaN));
            case 8 ->
                FACTORY.createMultiPointFromCoords(
                        points(record, record.position(record.position() + BOX).getInt(), heights));
            case 3 ->
                FACTORY.createMultiLineString(
                        parts(record).stream().map(FACTORY::createLineString).toArray(LineString[]::new));
            case 5 ->
                polygons(parts(record).stream().map(FACTORY::createLinearRing).toList());
            default ->
                throw type == MULTIPATCH
                        ? new GisException("It holds surfaces in three dimensions. Save their outlines as polygons.")
                        : Layer.damaged("Shapefile");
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
