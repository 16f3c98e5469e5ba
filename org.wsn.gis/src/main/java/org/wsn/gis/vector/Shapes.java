package org.wsn.gis.vector;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Triangle;

/**
 * Reads shapes in well-known binary and text, with the curves and surfaces of SQL/MM, which JTS does not know. A curve
 * becomes straight lines. Whatever is malformed throws {@link IllegalArgumentException}.
 */
public final class Shapes {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final Pattern TOKEN = Pattern.compile("[(),]|[^(),\\s]+");
    private static final int DEEPEST = 12;

    /** An arc gets a corner every so many radians, so that its lines are within 0.07% of its radius. */
    private static final double ARC_STEP = Math.toRadians(4);

    /** In the order of their numbers, from 1. */
    private enum Type {
        POINT,
        LINESTRING,
        POLYGON,
        MULTIPOINT,
        MULTILINESTRING,
        MULTIPOLYGON,
        GEOMETRYCOLLECTION,
        CIRCULARSTRING,
        COMPOUNDCURVE,
        CURVEPOLYGON,
        MULTICURVE,
        MULTISURFACE,
        CURVE,
        SURFACE,
        POLYHEDRALSURFACE,
        TIN,
        TRIANGLE;

        boolean hasCoordinates() {
            return this == POINT || this == LINESTRING || this == CIRCULARSTRING;
        }

        /** The type of a member that a text does not name. */
        Type member() {
            return switch (this) {
                case MULTIPOINT -> POINT;
                case MULTIPOLYGON, MULTISURFACE, POLYHEDRALSURFACE, TIN -> POLYGON;
                default -> LINESTRING;
            };
        }
    }

    private Shapes() {}

    static Geometry none() {
        return FACTORY.createPoint();
    }

    /** Whether a text starts as a shape does. */
    public static boolean startsLike(String text) {
        String word = text.stripLeading()
                .split("[^A-Za-z]", 2)[0]
                .toUpperCase(Locale.ROOT)
                .replaceFirst("Z?M?$", "");
        return Stream.of(Type.values()).anyMatch(type -> type.name().equals(word))
                && text.matches("(?is)[a-z\\s]+(\\(.*|EMPTY\\s*)");
    }

    static Geometry binary(ByteBuffer bytes) {
        try {
            return binary(bytes, 0);
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** ISO adds 1000 to the type for heights and 2000 for measures, and older writers set the highest bit for heights. */
    private static Geometry binary(ByteBuffer bytes, int depth) {
        int code = bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt();
        int dimensions = (code & 0xFFFF) / 1000 | (code >>> 31) | (code >>> 29 & 2);
        Type type = Type.values()[(code & 0xFFFF) % 1000 - 1];
        if (type.hasCoordinates()) {
            return ofCoordinates(type, coordinates(bytes, type == Type.POINT ? 1 : bytes.getInt(), dimensions));
        }
        List<Geometry> members = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            members.add(
                    type == Type.POLYGON || type == Type.TRIANGLE
                            ? ofCoordinates(Type.LINESTRING, coordinates(bytes, bytes.getInt(), dimensions))
                            : binary(bytes, deeper(depth)));
        }
        return ofMembers(type, members);
    }

    private static int deeper(int depth) {
        if (depth >= DEEPEST) {
            throw new IllegalArgumentException("Shapes are nested too deep");
        }
        return depth + 1;
    }

    private static List<Coordinate> coordinates(ByteBuffer bytes, int count, int dimensions) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(new Coordinate(
                    bytes.getDouble(), bytes.getDouble(), (dimensions & 1) == 0 ? Double.NaN : bytes.getDouble()));
            bytes.position(bytes.position() + 4 * (dimensions & 2));
        }
        return points;
    }

    public static Geometry text(String text) {
        PeekingIterator<String> tokens = Iterators.peekingIterator(TOKEN.matcher(text.toUpperCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .iterator());
        try {
            Geometry shape = text(tokens, Type.GEOMETRYCOLLECTION, 0);
            if (tokens.hasNext()) {
                throw new IllegalArgumentException("Text follows the shape");
            }
            return shape;
        } catch (NoSuchElementException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static Geometry text(PeekingIterator<String> tokens, Type unnamed, int depth) {
        StringBuilder head = new StringBuilder();
        while (tokens.hasNext()
                && Character.isLetter(requireNonNull(tokens.peek()).charAt(0))) {
            head.append(tokens.next());
        }
        if (head.toString().endsWith("EMPTY")) {
            return none();
        }
        Type type = head.isEmpty() ? unnamed : Type.valueOf(head.toString().replaceFirst("Z?M?$", ""));
        boolean measured = head.toString().matches(".*[^Z]M");
        // The points of a multipoint may stand without brackets.
        if (type == Type.POINT && !requireNonNull(tokens.peek()).equals("(")) {
            return FACTORY.createPoint(coordinate(tokens, measured));
        }
        List<Coordinate> points = new ArrayList<>();
        List<Geometry> members = new ArrayList<>();
        for (String mark = tokens.next(); !")".equals(mark); mark = tokens.next()) {
            if (type.hasCoordinates()) {
                points.add(coordinate(tokens, measured));
            } else {
                members.add(text(tokens, type.member(), deeper(depth)));
            }
        }
        return type.hasCoordinates() ? ofCoordinates(type, points) : ofMembers(type, members);
    }

    private static Coordinate coordinate(PeekingIterator<String> tokens, boolean measured) {
        List<Double> numbers = new ArrayList<>();
        while (!requireNonNull(tokens.peek()).matches("[(),]")) {
            numbers.add(Double.valueOf(tokens.next()));
        }
        return new Coordinate(
                numbers.get(0), numbers.get(1), numbers.size() > 2 && !measured ? numbers.get(2) : Double.NaN);
    }

    private static Geometry ofCoordinates(Type type, List<Coordinate> points) {
        if (type == Type.POINT) {
            return Double.isNaN(points.get(0).x) ? none() : FACTORY.createPoint(points.get(0));
        }
        CoordinateList line = new CoordinateList();
        for (int i = 0; i < points.size(); i++) {
            if (type == Type.CIRCULARSTRING && i % 2 == 1) {
                line.addAll(arc(points.get(i - 1), points.get(i), points.get(i + 1)), true);
            } else {
                line.add(points.get(i), true);
            }
        }
        return FACTORY.createLineString(line.toCoordinateArray());
    }

    /** The corners between the ends of an arc through three points. With equal ends, it is the circle of that diameter. */
    private static List<Coordinate> arc(Coordinate start, Coordinate middle, Coordinate end) {
        boolean circle = start.equals2D(end);
        int turn = circle ? Orientation.COUNTERCLOCKWISE : Orientation.index(start, middle, end);
        if (turn == Orientation.COLLINEAR) {
            return List.of(middle);
        }
        Coordinate centre = circle
                ? new Coordinate((start.x + middle.x) / 2, (start.y + middle.y) / 2)
                : Triangle.circumcentreDD(start, middle, end);
        double first = Angle.angle(centre, start);
        double sweep = circle ? 2 * Math.PI : Angle.normalizePositive(turn * (Angle.angle(centre, end) - first));
        int steps = Math.max(2, (int) Math.ceil(sweep / ARC_STEP));
        double radius = centre.distance(start);
        List<Coordinate> corners = new ArrayList<>();
        for (int step = 1; step < steps; step++) {
            double angle = first + turn * sweep * step / steps;
            corners.add(new Coordinate(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle)));
        }
        return corners;
    }

    private static Geometry ofMembers(Type type, List<Geometry> members) {
        if (members.isEmpty()) {
            return none();
        }
        return switch (type) {
            case COMPOUNDCURVE ->
                FACTORY.createLineString(new CoordinateList(
                                members.stream()
                                        .flatMap(part -> Stream.of(part.getCoordinates()))
                                        .toArray(Coordinate[]::new),
                                false)
                        .toCoordinateArray());
            case POLYGON, CURVEPOLYGON, TRIANGLE ->
                FACTORY.createPolygon(
                        FACTORY.createLinearRing(members.get(0).getCoordinates()),
                        members.stream()
                                .skip(1)
                                .map(hole -> FACTORY.createLinearRing(hole.getCoordinates()))
                                .toArray(LinearRing[]::new));
            default -> FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
        };
    }
}
