package org.wsn.formats.positions.columns;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.formats.positions.cells.Measures;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.TableNumbers;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Role;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.source.Words;
import org.wsn.formats.positions.survey.Mark;

/**
 * Reads what a row says beside its position: its name, its height, its battery and rate, and whether it is the base.
 * The properties of GeoJSON, KML and GPX come here as rows too.
 */
public final class Attributes {
    /** Above this, a battery without a unit cannot be a percentage. */
    private static final double FULL = 100;

    private final List<Row> rows;
    private final Columns columns;
    private final TableNumbers numbers;
    private final Source source;
    private final boolean marksSensors;
    private final Map<Role, Unit> units = new EnumMap<>(Role.class);

    /** Settles the units, and gives up the columns that cannot be used, with a note. */
    public Attributes(List<Row> rows, Columns columns, TableNumbers numbers, Source source) throws InputException {
        this.rows = rows;
        this.columns = columns;
        this.numbers = numbers;
        this.source = source;
        marksSensors = cells(Role.TYPE)
                .anyMatch(type -> !namesBase(type) && !Words.means("site", type) && !Words.means("stop", type));
        for (Role role : List.of(Role.Z, Role.MOUNT)) {
            if (2
                            * cells(role)
                                    .filter(cell -> cell.chars().noneMatch(Character::isDigit))
                                    .count()
                    > cells(role).count()) {
                source.notes.add(
                        "Column " + columns.heading(role).shown() + " holds words and no heights, so it was not used.");
                columns.drop(role);
            }
        }
        for (Role role : List.of(Role.Z, Role.MOUNT, Role.VOLTAGE, Role.RATE, Role.ENERGY, Role.BATTERY)) {
            if (columns.has(role)) {
                Optional<Unit> unit = cells(role).findAny().isEmpty() ? Optional.empty() : unit(role);
                unit.ifPresentOrElse(found -> units.put(role, found), () -> columns.drop(role));
            }
        }
        if (columns.has(Role.ENERGY)) {
            columns.drop(Role.BATTERY);
        }
        if (battery()
                .map(units::get)
                .filter(unit -> unit.dimension() == Dimension.CHARGE)
                .isEmpty()) {
            columns.drop(Role.VOLTAGE);
        }
        if (columns.has(Role.BASE)
                && cells(Role.BASE).filter(cell -> Words.means("yes", cell)).count() != 1) {
            columns.drop(Role.BASE);
        }
        if (columns.has(Role.TYPE) && cells(Role.TYPE).allMatch(cell -> kindOf(cell) == Mark.Kind.SENSOR)) {
            columns.drop(Role.TYPE);
        }
    }

    /** The cells that hold numbers, whatever becomes of their columns. */
    public static Stream<String> numeric(Row row, Columns columns) {
        return Stream.of(Role.Z, Role.MOUNT, Role.VOLTAGE, Role.RATE, Role.ENERGY, Role.BATTERY)
                .map(role -> columns.cell(row, role));
    }

    private Stream<String> cells(Role role) {
        return rows.stream().map(row -> columns.cell(row, role)).filter(cell -> !Words.isMissing(cell));
    }

    private Optional<Role> battery() {
        return Stream.of(Role.ENERGY, Role.BATTERY).filter(columns::has).findFirst();
    }

    /** What the heading says of the unit, or else what the first cell does. */
    private String written(Role role) {
        String qualifier = columns.heading(role).qualifier();
        return qualifier.isEmpty()
                ? cells(role).map(TableNumbers::suffix).findFirst().orElse("")
                : qualifier;
    }

    private Optional<Unit> unit(Role role) throws InputException {
        if (role == Role.ENERGY || role == Role.BATTERY) {
            return batteryUnit(role);
        }
        Dimension dimension = role == Role.Z || role == Role.MOUNT
                ? Dimension.LENGTH
                : role == Role.RATE ? Dimension.DATA_RATE : Dimension.VOLTAGE;
        String written = written(role);
        Optional<Unit> unit = Measures.unit(written, dimension);
        if (unit.isEmpty()
                && dimension == Dimension.LENGTH
                && Measures.unit(written).isEmpty()
                && !written.contains("%")) {
            double metres = source.heightUnit();
            if (metres != 1 && source.options.heights() == ImportOptions.Heights.AUTO) {
                source.notes.add("Column " + columns.heading(role).shown()
                        + " names no unit, and was read in that of the file's coordinates.");
            }
            return Optional.of(new Unit(dimension, metres));
        }
        if (unit.isEmpty() && written.isEmpty()) {
            return Optional.of(assumed(role, dimension.si()));
        }
        if (unit.isEmpty()
                && role == Role.RATE
                && Measures.unit(written.toLowerCase(Locale.ROOT), dimension).isPresent()) {
            throw source.fault(
                    "",
                    "The unit of column " + columns.heading(role).shown()
                            + " is in capitals, so it could mean bits or bytes. Write b for bits or B for bytes, and the time in small letters, as in (B/d).");
        }
        return unit;
    }

    private Unit assumed(Role role, String unit) {
        if (role != Role.VOLTAGE) {
            source.notes.add(
                    "Column " + columns.heading(role).shown() + " names no unit, and was read as " + unit + ".");
        }
        return Unit.parse(unit).orElseThrow();
    }

    private Optional<Unit> batteryUnit(Role role) throws InputException {
        String written = written(role);
        String column = "Column " + columns.heading(role).shown();
        boolean voltage = columns.has(Role.VOLTAGE) || source.options.voltage().isPresent();
        Optional<Unit> unit =
                Measures.unit(written, Dimension.ENERGY).or(() -> Measures.unit(written, Dimension.CHARGE));
        if (written.isEmpty() && role == Role.ENERGY) {
            return Optional.of(assumed(role, "J"));
        }
        if (written.isEmpty() && voltage && exceeds(role, FULL)) {
            return Optional.of(assumed(role, "mAh"));
        }
        if (unit.isPresent() && (voltage || unit.get().dimension() == Dimension.ENERGY)) {
            return unit;
        }
        if (unit.isPresent()) {
            source.notes.add(column + " needs a voltage, and was not used. Add --voltage 3V, or a column of voltages.");
        } else if (written.matches("(?i).*(%|pct|percent|prozent|level).*")) {
            source.notes.add(
                    column + " is a percentage and no energy, so it was not used. Give the batteries in J, Wh or mAh.");
        } else {
            source.notes.add(
                    column
                            + " names no unit of energy or charge, and was not used. Add one to its heading, such as (J) or (mAh).");
        }
        return Optional.empty();
    }

    private boolean exceeds(Role role, double limit) throws InputException {
        for (Row row : rows) {
            String cell = columns.cell(row, role);
            if (!Words.isMissing(cell) && numbers.read(row.place(), role.word(), cell) > limit) {
                return true;
            }
        }
        return false;
    }

    /** Where all rows are called sites, as a field survey calls its stations, they are the sensors. */
    private Mark.Kind kindOf(String type) {
        return namesBase(type)
                ? Mark.Kind.BASE
                : !marksSensors
                        ? Mark.Kind.SENSOR
                        : Words.means("site", type)
                                ? Mark.Kind.SITE
                                : Words.means("stop", type) ? Mark.Kind.STOP : Mark.Kind.SENSOR;
    }

    private static boolean namesBase(String text) {
        return Words.means("base", text)
                || Words.in(text)
                        .anyMatch(word -> word.length() > 3 && !word.equals("home") && Words.means("base", word));
    }

    /** Completes a row's position, whose own height wins over a column's. */
    public Mark mark(Row row, double east, double north, OptionalDouble height) throws InputException {
        boolean base = (columns.has(Role.TYPE) && namesBase(columns.cell(row, Role.TYPE)))
                || (columns.has(Role.BASE) && Words.means("yes", columns.cell(row, Role.BASE)));
        Map<EStructuralFeature, Double> settings = new HashMap<>();
        if (!base && battery().isPresent()) {
            OptionalDouble joules = joules(row, battery().get());
            if (joules.isPresent()) {
                settings.put(
                        Literals.EQUIPMENT__ENERGY, positive(row, Literals.EQUIPMENT__ENERGY, joules.getAsDouble()));
            }
        }
        OptionalDouble rate = base ? OptionalDouble.empty() : value(row, Role.RATE);
        if (rate.isPresent()) {
            settings.put(Literals.EQUIPMENT__RATE, positive(row, Literals.EQUIPMENT__RATE, rate.getAsDouble()));
        }
        return new Mark(
                row.place(),
                columns.cell(row, Role.ID),
                east,
                north,
                height.isPresent() ? height : value(row, Role.Z),
                value(row, Role.MOUNT),
                settings,
                base ? Mark.Kind.BASE : kindOf(columns.cell(row, Role.TYPE)));
    }

    private OptionalDouble joules(Row row, Role battery) throws InputException {
        OptionalDouble stored = value(row, battery);
        if (stored.isEmpty() || requireNonNull(units.get(battery)).dimension() == Dimension.ENERGY) {
            return stored;
        }
        OptionalDouble own = value(row, Role.VOLTAGE);
        double volts = (own.isPresent() ? own : source.options.voltage())
                .orElseThrow(() ->
                        source.fault(row.place(), "This battery has no voltage. Fill it in, or add --voltage 3V."));
        return OptionalDouble.of(new Unit(Dimension.ENERGY, volts).toSi(stored.getAsDouble()));
    }

    private OptionalDouble value(Row row, Role role) throws InputException {
        String cell = columns.cell(row, role);
        return Words.isMissing(cell)
                ? OptionalDouble.empty()
                : OptionalDouble.of(numbers.read(row.place(), role.word(), cell, requireNonNull(units.get(role))));
    }

    private double positive(Row row, EStructuralFeature feature, double value) throws InputException {
        Setting setting = Setting.of(feature);
        if (value < 0 || (value == 0 && !setting.allowsZero())) {
            throw source.fault(
                    row.place(),
                    setting.word() + " is " + Figures.exact(value)
                            + ", but must be above 0. Correct it, or leave it empty for the default.");
        }
        return value;
    }
}
