package org.wsn.formats.positions.frames;

import static java.util.stream.Collectors.joining;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.cells.Angle;
import org.wsn.formats.positions.cells.Cells;
import org.wsn.formats.positions.cells.Pair;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Side;
import org.wsn.formats.positions.columns.Columns;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.ImportOptions.Axes;
import org.wsn.formats.positions.source.Role;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.source.Words;
import org.wsn.gis.crs.Crs;

/** Decides whether a table is in degrees or on a plane, and asks where its numbers could be either. */
public final class Frames {
    private static final Pattern FINE = Pattern.compile(".*[.,]\\d{4,}");

    private final List<Row> rows;
    private final List<Pair> pairs;
    private final Columns columns;
    private final Source source;
    private final boolean headed;

    public Frames(List<Row> rows, List<Pair> pairs, Columns columns, boolean headed, Source source) {
        this.rows = rows;
        this.pairs = pairs;
        this.columns = columns;
        this.headed = headed;
        this.source = source;
    }

    /** The frame, given the text above the table, which may declare a system. */
    public Frame choose(String above) throws InputException {
        String headings = Stream.of(Role.X, Role.Y, Role.LAT, Role.LON, Role.PAIR)
                .filter(columns::has)
                .map(role -> columns.heading(role).text().replace('_', ' '))
                .collect(joining(" "));
        Optional<Crs> system =
                source.system(declared(headings + " " + columns.cell(rows.get(0), Role.PAIR) + " " + above));
        boolean projected = system.filter(crs -> !crs.inDegrees()).isPresent();
        if (columns.has(Role.LAT)) {
            if (projected && fitsDegrees()) {
                return degreesDespite(system.orElseThrow());
            }
            return projected
                    ? new Plane(rows, pairs, columns, system, "", source)
                    : new Degrees(rows, columns, false, system, source);
        }
        Axes axes = source.options.axes();
        if (projected || axes == Axes.METRES) {
            return new Plane(rows, pairs, columns, system.filter(crs -> projected), headings + " " + above, source);
        }
        if (axes != Axes.AUTO) {
            return new Degrees(rows, columns, axes == Axes.LATLON, system, source);
        }
        boolean marked = pairs.stream().anyMatch(pair -> Angle.isEvident(pair.first()))
                || headings.matches("(?i).*(°|\\bdeg).*");
        Optional<Boolean> named = namedOrder(headings);
        if (marked
                || named.isPresent()
                || system.isPresent()
                || (columns.has(Role.PAIR) && fitsDegrees() && areFine())) {
            return new Degrees(rows, columns, named.isPresent() ? named.get() : latitudeFirst(), system, source);
        }
        Plane plane = new Plane(rows, pairs, columns, Optional.empty(), headings + " " + above, source);
        if (!plane.hasUnit() && couldBeDegrees()) {
            throw question();
        }
        return plane;
    }

    /** A note above a table may be about other columns, but the user's own word is not. */
    private Frame degreesDespite(Crs projected) throws InputException {
        if (source.options.crs().isPresent()) {
            throw source.fault(
                    "",
                    "The table holds latitudes and longitudes, but " + projected
                            + " is a system of map coordinates. Leave --crs out.");
        }
        source.notes.remove("Coordinates were converted from " + projected + ".");
        return new Degrees(rows, columns, false, Optional.empty(), source);
    }

    private OptionalInt declared(String text) throws InputException {
        List<OptionalInt> codes = rows.stream()
                .map(row -> columns.cell(row, Role.EPSG))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .map(ImportOptions::code)
                .distinct()
                .toList();
        if (codes.size() > 1) {
            throw source.fault(
                    "",
                    "Column " + columns.heading(Role.EPSG).shown()
                            + " names several systems. Convert the rows to one.");
        }
        if (codes.isEmpty() || codes.get(0).isEmpty()) {
            columns.drop(Role.EPSG);
            return Crs.codeIn(text);
        }
        return codes.get(0);
    }

    /** Whether the heading of a cell with both coordinates, such as "LatLng", puts the latitude first. */
    private Optional<Boolean> namedOrder(String headings) {
        String plain = columns.has(Role.PAIR) && !pairs.get(0).wkt() ? Words.plain(headings) : "";
        int latitude = firstOf(plain, "lat", "breite", "breedte", "enlem");
        int longitude = firstOf(plain, "lon", "lng", "lange", "laenge", "lengte", "boylam");
        return latitude < 0 || longitude < 0 ? Optional.empty() : Optional.of(latitude < longitude);
    }

    private static int firstOf(String text, String... words) {
        return Stream.of(words)
                .mapToInt(text::indexOf)
                .filter(place -> place >= 0)
                .min()
                .orElse(-1);
    }

    private boolean latitudeFirst() throws InputException {
        Optional<Side> side = pairs.stream()
                .flatMap(pair -> Angle.of(pair.first()).flatMap(Angle::side).stream())
                .findFirst();
        if (side.isPresent()) {
            return side.get().isLatitude();
        }
        if (pairs.get(0).wkt() || (headed && !columns.has(Role.PAIR))) {
            source.notes.add("The coordinates were read as degrees, the longitude as x.");
            return false;
        }
        if (largest(Pair::first) > 90 || largest(Pair::second) > 90) {
            source.notes.add("The coordinates were read as degrees; the one above 90 is the longitude.");
            return largest(Pair::second) > 90;
        }
        throw question();
    }

    private InputException question() {
        return source.fault(
                rows.get(0).place(),
                columns.has(Role.PAIR)
                        ? "Both coordinates stand in one cell, and nothing says their order, or whether they are degrees. Add --coordinates latlon, lonlat or metres."
                        : "These numbers could be degrees or metres, and "
                                + (headed ? "the columns' names do not say" : "there is no header to say")
                                + " which. Add --coordinates latlon, lonlat or metres.");
    }

    /** Degrees have many decimals, or else those of one deployment lie close together. */
    private boolean couldBeDegrees() {
        double spread = Math.max(spread(Pair::first), spread(Pair::second));
        boolean close = spread > 0
                && (headed ? spread < 0.5 && Math.max(largest(Pair::first), largest(Pair::second)) > 1 : spread < 2);
        return fitsDegrees()
                && (areFine()
                        || close
                        || (columns.has(Role.PAIR) && !pairs.get(0).wkt()));
    }

    private boolean fitsDegrees() {
        return Math.max(largest(Pair::first), largest(Pair::second)) <= 180
                && Math.min(largest(Pair::first), largest(Pair::second)) <= 90;
    }

    private boolean areFine() {
        return pairs.stream()
                        .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                        .filter(cell -> FINE.matcher(cell).matches())
                        .count()
                >= pairs.size();
    }

    private DoubleSummaryStatistics figures(Function<Pair, String> side) {
        return pairs.stream()
                .map(side)
                .mapToDouble(cell -> Angle.of(cell)
                        .map(Angle::degrees)
                        .orElse(Cells.isNumeric(cell) ? Double.POSITIVE_INFINITY : Double.NaN))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }

    private double largest(Function<Pair, String> side) {
        return Math.max(figures(side).getMax(), -figures(side).getMin());
    }

    private double spread(Function<Pair, String> side) {
        return figures(side).getMax() - figures(side).getMin();
    }
}
