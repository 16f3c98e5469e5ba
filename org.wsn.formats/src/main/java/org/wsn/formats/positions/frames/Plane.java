package org.wsn.formats.positions.frames;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.formats.positions.cells.Measures;
import org.wsn.formats.positions.cells.Pair;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Side;
import org.wsn.formats.positions.cells.TableNumbers;
import org.wsn.formats.positions.columns.Attributes;
import org.wsn.formats.positions.columns.Columns;
import org.wsn.formats.positions.source.ImportOptions.Axes;
import org.wsn.formats.positions.source.Role;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.SurveyBuilder;
import org.wsn.gis.crs.Crs;

/** Eastings and northings: of a known system, of UTM zones that the table names, or of the site's own grid. */
final class Plane implements Frame {
    private static final Pattern ZONE =
            Pattern.compile("(?i)(?:UTM\\W*)?(?:zone\\W*)?0?([1-9]|[1-5]\\d|60)(?:\\.0)?\\s*(\\p{L}*)");
    private static final Pattern NAMED_ZONE =
            Pattern.compile("(?i)UTM[\\W_]*(?:zon[ae]|huso|fuso)?\\W*(\\d{1,2} ?(?:north|south|[C-X])?)\\b");
    private static final String BANDS = "CDEFGHJKLMNPQRSTUVWX";

    private final Columns columns;
    private final Optional<Crs> system;
    private final Source source;
    private final Optional<Unit> east;
    private final Optional<Unit> north;
    private final String namedZone;
    private final boolean zoned;

    Plane(List<Row> rows, List<Pair> pairs, Columns columns, Optional<Crs> system, String around, Source source)
            throws InputException {
        this.columns = columns;
        this.system = system;
        this.source = source;
        Optional<Unit> first = unit(Role.X);
        Optional<Unit> second = unit(Role.Y);
        east = first.or(() -> second);
        north = second.or(() -> first);
        source.heightUnit(system.map(Crs::heightUnit)
                .orElse(OptionalDouble.empty())
                .orElse(east.map(Unit::factor).or(() -> system.map(Crs::unit)).orElse(1.0)));
        Matcher named = NAMED_ZONE.matcher(around);
        namedZone = named.find() ? named.group(1) : "";
        boolean utm = system.filter(crs -> !isUtm(crs)).isEmpty() && source.options.axes() != Axes.METRES;
        zoned = utm
                && IntStream.range(0, rows.size())
                        .anyMatch(i ->
                                ZONE.matcher(zone(rows.get(i), pairs.get(i))).matches()
                                        && pairs.get(i).first().matches("0?\\d{3}[, ]?\\d{3}(?!\\d).*"));
        if (!zoned) {
            columns.drop(Role.ZONE, Role.BAND, Role.NS);
        }
        columns.drop(Role.EW);
    }

    private static boolean isUtm(Crs crs) {
        return (crs.code() / 100 == 326 || crs.code() / 100 == 327) && crs.code() % 100 <= 60;
    }

    private Optional<Unit> unit(Role axis) throws InputException {
        Role role = columns.has(Role.PAIR) ? Role.PAIR : axis;
        String qualifier = columns.has(role) ? columns.heading(role).qualifier() : "";
        Optional<Unit> unit = Measures.unit(qualifier, Dimension.LENGTH);
        boolean system = role == Role.PAIR
                || Side.in(qualifier).filter(side -> !side.isNegative()).isPresent()
                || qualifier.matches("(?i).*(utm|epsg|grid|local|lambert|\\d).*");
        if (unit.isEmpty() && !qualifier.isEmpty() && !system) {
            throw source.fault(
                    "",
                    "Column " + columns.heading(role).shown()
                            + " is not in a unit of length. For degrees add --coordinates lonlat.");
        }
        // Beside a system in US feet, "ft" means those.
        return unit.filter(found -> this.system
                .filter(crs -> Math.abs(crs.unit() / found.factor() - 1) < 1e-5)
                .isEmpty());
    }

    /** Whether the table says that its numbers are lengths. */
    boolean hasUnit() {
        return east.isPresent() || zoned;
    }

    private String zone(Row row, Pair pair) {
        String zone = Stream.of(pair.zone(), columns.cell(row, Role.ZONE), namedZone)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return zone.matches(".*\\d") ? zone + columns.cell(row, Role.BAND) : zone;
    }

    @Override
    public Stream<String> numeric(Pair pair) {
        return Stream.of(pair.first(), pair.second());
    }

    @Override
    public boolean isOnEarth() {
        return false;
    }

    @Override
    public void add(Row row, Pair pair, TableNumbers numbers, Attributes attributes, SurveyBuilder survey)
            throws InputException {
        Unit own = new Unit(Dimension.LENGTH, system.map(Crs::unit).orElse(1.0));
        double x =
                numbers.read(row.place(), "x", pair.first().replaceFirst("(?<=\\d)\\s*m?\\s*E$", ""), east.orElse(own));
        double y = numbers.read(
                row.place(), "y", pair.second().replaceFirst("(?<=\\d)\\s*m?\\s*N$", ""), north.orElse(own));
        Mark mark = attributes.mark(row, x, y, Frame.height(row, pair, source));
        if (zoned && (x != 0 || y != 0)) {
            survey.add(mark, Optional.of(source.system(utm(row, zone(row, pair), y))));
        } else {
            survey.add(mark.at(x / own.factor(), y / own.factor()), system);
        }
    }

    /** The code of a row's zone. The letter is a band of latitude or a hemisphere, and the northing must fit it. */
    private int utm(Row row, String zone, double northing) throws InputException {
        Matcher parts = ZONE.matcher(zone);
        if (!parts.matches()) {
            throw source.fault(
                    row.place(),
                    "The UTM zone is " + Names.show(zone) + ". Write a number up to 60 and its band, such as 32T.");
        }
        int number = Integer.parseInt(parts.group(1));
        String letter = parts.group(2).toUpperCase(Locale.ROOT);
        int band = letter.length() == 1 && !letter.equals("N") ? BANDS.indexOf(letter) : -1;
        boolean south = band < BANDS.indexOf('N');
        // Bands are 8 degrees tall from 80 degrees south, the last 12, and a degree is about 111 km.
        double bands = ((northing - (south ? 1e7 : 0)) / 111_000 + 80) / 8 - band;
        boolean inBand = band >= 0 && bands > -0.1 && bands < (letter.equals("X") ? 1.6 : 1.1);
        Optional<Side> stated = Side.of(columns.cell(row, Role.NS))
                .or(() -> system.map(crs -> crs.code() > Crs.utm(0, true) ? Side.SOUTH : Side.NORTH));
        if (band >= 0 && !letter.equals("S")) {
            if (!inBand) {
                throw source.fault(
                        row.place(),
                        "A northing of " + Figures.exact(northing) + " m does not lie in band " + letter
                                + ". Check both.");
            }
            return Crs.utm(number, south);
        }
        return Crs.utm(
                number,
                stated.or(() -> Side.of(letter).filter(side -> side.isLatitude() && !inBand))
                        .orElseThrow(() -> source.fault(
                                row.place(),
                                "Zone " + Names.show(zone) + " does not say on which side of the equator this is"
                                        + (inBand ? ", since S is also a band in the north" : "") + ". Add --crs EPSG:"
                                        + Crs.utm(number, false)
                                        + " for the north or --crs EPSG:" + Crs.utm(number, true) + " for the south."))
                        .isNegative());
    }
}
