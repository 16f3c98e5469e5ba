package org.wsn.formats.positions.frames;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.formats.positions.cells.Angle;
import org.wsn.formats.positions.cells.Pair;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Side;
import org.wsn.formats.positions.cells.TableNumbers;
import org.wsn.formats.positions.columns.Attributes;
import org.wsn.formats.positions.columns.Columns;
import org.wsn.formats.positions.columns.Heading;
import org.wsn.formats.positions.source.Role;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.source.Words;
import org.wsn.formats.positions.survey.SurveyBuilder;
import org.wsn.gis.crs.Crs;

/** Latitudes and longitudes, with their sides in the heading, the cell or a column of their own. */
final class Degrees implements Frame {
    private final Columns columns;
    private final boolean latitudeFirst;
    private final Optional<Crs> system;
    private final Source source;

    Degrees(List<Row> rows, Columns columns, boolean latitudeFirst, Optional<Crs> system, Source source)
            throws InputException {
        this.columns = columns;
        this.latitudeFirst = latitudeFirst;
        this.system = system;
        this.source = source;

        columns.drop(Role.ZONE, Role.BAND);
        findSides(rows);
        for (boolean latitude : List.of(true, false)) {
            if (heading(latitude).qualifier().matches("(?i)rad(ians?)?")) {
                throw source.fault(
                        "", "Column " + heading(latitude).shown() + " is in radians. Convert it to degrees.");
            }
        }
    }

    /** A column of N and S counts if its heading says so, or if it and one of E and W each follow their coordinate. */
    private void findSides(List<Row> rows) {
        boolean follow = columns.has(Role.LAT)
                && holdsSides(rows, columns.place(Role.LAT) + 1, true)
                && holdsSides(rows, columns.place(Role.LON) + 1, false);
        columns.drop(Role.NS, Role.EW);
        for (int place = 0; place < columns.headings.size(); place++) {
            Heading heading = columns.headings.get(place);
            boolean named =
                    heading.role().filter(Set.of(Role.NS, Role.EW)::contains).isPresent()
                            || Words.in(heading.text())
                                    .anyMatch(word -> Words.means("lat", word) || Words.means("lon", word));
            for (boolean latitude : List.of(true, false)) {
                boolean next = follow && place == columns.place(latitude ? Role.LAT : Role.LON) + 1;
                if (holdsSides(rows, place, latitude) && (named || next)) {
                    columns.assign(latitude ? Role.NS : Role.EW, place);
                } else if (holdsSides(rows, place, latitude)
                        && columns.roleAt(place).isEmpty()) {
                    source.warnings.add("Column " + heading.shown()
                            + " looks like sides of the globe, but was not used. If it is, name it "
                            + (latitude ? "ns" : "ew") + " in --columns.");
                }
            }
        }
    }

    private static boolean holdsSides(List<Row> rows, int place, boolean latitude) {
        return rows.stream().anyMatch(row -> !row.cell(place).isEmpty())
                && rows.stream()
                        .map(row -> row.cell(place))
                        .allMatch(cell -> cell.isEmpty()
                                || (!cell.matches("(?i)[bdgklz]")
                                        && Side.of(cell)
                                                .filter(side -> side.isLatitude() == latitude)
                                                .isPresent()));
    }

    private Heading heading(boolean latitude) {
        if (columns.has(Role.PAIR)) {
            return Heading.of("");
        }
        return columns.heading(
                columns.has(Role.LAT) ? (latitude ? Role.LAT : Role.LON) : latitude == latitudeFirst ? Role.X : Role.Y);
    }

    @Override
    public Stream<String> numeric(Pair pair) {
        // Degrees have no thousands, so either mark is a decimal one.
        return Stream.empty();
    }

    @Override
    public boolean isOnEarth() {
        return true;
    }

    @Override
    public void add(Row row, Pair pair, TableNumbers numbers, Attributes attributes, SurveyBuilder survey)
            throws InputException {
        double latitude = read(row, latitudeFirst ? pair.first() : pair.second(), true);
        double longitude = read(row, latitudeFirst ? pair.second() : pair.first(), false);
        survey.add(attributes.mark(row, longitude, latitude, Frame.height(row, pair, source)), system);
    }

    private double read(Row row, String cell, boolean latitude) throws InputException {
        String what = latitude ? "lat" : "lon";
        String whole = Stream.of(
                        cell,
                        columns.cell(row, latitude ? Role.LAT_MIN : Role.LON_MIN),
                        columns.cell(row, latitude ? Role.LAT_SEC : Role.LON_SEC))
                .collect(joining(" "))
                .strip();
        Angle angle = Angle.of(whole)
                .filter(found -> Math.abs(found.degrees()) < 1e30)
                .orElseThrow(() -> source.unusable(row.place(), what, whole));
        Optional<Side> own = angle.side().or(() -> Side.of(columns.cell(row, latitude ? Role.NS : Role.EW)));
        Optional<Side> stated = own.or(() -> Side.in(heading(latitude).qualifier()));
        double degrees = angle.degrees();
        boolean joined = heading(latitude).qualifier().matches("(?i)d+mm\\.?m*|nmea")
                || (own.isPresent() && cell.matches(latitude ? "\\d{4}[.,]\\d+\\D*" : "\\d{4,5}[.,]\\d+\\D*"));
        if (joined) {
            source.notes.add(
                    "Coordinates such as 4618.607 were read as degrees and minutes, as GPS receivers write them.");
            degrees = (double) (long) (degrees / 100) + degrees % 100 / 60;
        }
        if (stated.isEmpty()) {
            return degrees;
        }
        Side side = stated.get() == Side.O ? meaningOfO(row) : stated.get();
        if (side.isLatitude() != latitude || (degrees < 0 && own.isPresent() && !side.isNegative())) {
            throw source.fault(
                    row.place(),
                    what + " is " + Names.show(whole) + ", which cannot lie to the "
                            + side.name().toLowerCase(Locale.ROOT)
                            + ". Check its sign, and whether the columns are swapped.");
        }
        if (degrees < 0 && side.isNegative()) {
            source.notes.add("A minus sign beside south or west was taken to say the same thing twice.");
        }
        return side.isNegative() ? -Math.abs(degrees) : degrees;
    }

    private Side meaningOfO(Row row) throws InputException {
        return switch (heading(false).language()) {
            case "de", "nl" -> Side.EAST;
            // French and Portuguese spell longitude as English does, which has no O.
            case "en", "es", "it" -> Side.WEST;
            default ->
                throw source.fault(
                        row.place(),
                        "O is east in German and Dutch, but west in French, Spanish, Portuguese and Italian. Write E or W.");
        };
    }
}
