package org.wsn.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.text.Spelling;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Key;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.wsn.Coordinates;
import org.wsn.dsl.wsn.Quantity;
import org.wsn.dsl.wsn.SettingDecl;
import org.wsn.solver.model.Point;

/** Reads numbers and units into SI values, and reports those that cannot be. */
final class Quantities {
    private static final double LARGEST = 1e30;
    private static final double SMALLEST = 1e-30;
    private static final double FARTHEST = 1e8;

    private final Report report;
    private final Map<String, Optional<Unit>> units = new HashMap<>();

    Quantities(Report report) {
        this.report = report;
    }

    /** The value of a setting that takes a quantity. */
    OptionalDouble of(SettingDecl setting, Key key) {
        Quantity value = setting.getValue();
        boolean charge = key == Key.ENERGY
                && unit(value)
                        .filter(unit -> unit.dimension() == Dimension.CHARGE)
                        .isPresent();
        if (setting.getVoltage() == null && charge) {
            report.add(
                    Code.WRONG_UNIT,
                    Report.span(value),
                    "A battery given as a charge also needs its voltage, as in "
                            + Report.span(value).in(report.text) + " at 3 V.",
                    Fix.of("Add 'at 3 V'", Edit.insert(Report.span(value).end(), " at 3 V")));
            return OptionalDouble.empty();
        }
        if (setting.getVoltage() == null) {
            return of(value, key.word(), key.dimension().orElseThrow(), key.allowsZero());
        }
        OptionalDouble coulombs = of(value, "a battery with a voltage", Dimension.CHARGE, false);
        OptionalDouble volts = coulombs.isEmpty()
                ? coulombs
                : of(setting.getVoltage(), "the second figure of a battery", Dimension.VOLTAGE, false);
        return volts.stream().map(voltage -> voltage * coulombs.getAsDouble()).findFirst();
    }

    OptionalDouble of(Quantity quantity, String subject, Dimension dimension, boolean allowsZero) {
        double number = Double.parseDouble(quantity.getNumber());
        Optional<Unit> unit = unit(quantity).filter(found -> found.dimension() == dimension);
        if (unit.isEmpty()) {
            reportUnit(quantity, subject, dimension);
            return OptionalDouble.empty();
        }
        double value = unit.get().toSi(number) + 0.0;
        if (value < 0 || (value == 0 && !allowsZero)) {
            String message = capital(subject) + " must be " + (allowsZero ? "0 or more" : "above 0") + ", but is "
                    + shown(quantity) + ".";
            if (value < 0) {
                report.add(
                        Code.BAD_VALUE,
                        Report.span(quantity),
                        message,
                        Fix.changeTo(
                                Report.span(quantity, "number"),
                                quantity.getNumber().substring(1)));
            } else {
                report.add(Code.BAD_VALUE, Report.span(quantity), message);
            }
        } else if (value > LARGEST || (value > 0 && value < SMALLEST)) {
            report.add(
                    Code.BAD_VALUE,
                    Report.span(quantity),
                    capital(subject) + " must lie between 1e-30 and 1e30 " + dimension.si() + ", but is "
                            + shown(quantity) + ". Check the exponent.");
        } else {
            return OptionalDouble.of(value);
        }
        return OptionalDouble.empty();
    }

    private Optional<Unit> unit(Quantity quantity) {
        return quantity.getUnit() == null ? Optional.empty() : units.computeIfAbsent(quantity.getUnit(), Unit::parse);
    }

    private void reportUnit(Quantity quantity, String subject, Dimension dimension) {
        List<String> usual = dimension.usualUnits();
        String advice = "Use " + Names.list(usual, "or", usual.size()) + ".";
        if (quantity.getUnit() == null) {
            Span number = Report.span(quantity);
            report.add(
                    Code.MISSING_UNIT,
                    number,
                    capital(subject) + " needs a unit. " + advice,
                    usual.stream()
                            .map(unit -> Fix.of("Add the unit " + unit, Edit.insert(number.end(), " " + unit)))
                            .toArray(Fix[]::new));
            return;
        }
        Span span = Report.span(quantity, "unit");
        String written = quantity.getUnit().strip();
        Optional<String> meant = unit(quantity).isPresent() && written.length() == 1
                ? Optional.empty()
                : Spelling.nearest(written, Unit.spellings(dimension));
        String cause = unit(quantity)
                .map(unit -> Names.show(written) + " measures "
                        + unit.dimension().phrase() + ", but " + subject + " is " + dimension.phrase() + ". ")
                .orElse(Names.show(written) + " is not a unit, and " + subject + " is " + dimension.phrase() + ". ");
        report.add(
                Code.WRONG_UNIT,
                span,
                cause + meant.map(unit -> "Did you mean " + unit + "?").orElse(advice),
                meant.map(List::of).orElse(usual).stream()
                        .map(unit -> Fix.changeTo(span, unit))
                        .toArray(Fix[]::new));
    }

    /** A position; a coordinate out of bounds is reported and read as 0. */
    Point of(Coordinates place) {
        return new Point(
                coordinate(place, "x", place.getX()),
                coordinate(place, "y", place.getY()),
                place.getZ() == null ? 0 : coordinate(place, "z", place.getZ()));
    }

    private double coordinate(Coordinates place, String axis, String number) {
        double metres = Double.parseDouble(number);
        if (Math.abs(metres) > FARTHEST) {
            report.add(
                    Code.BAD_VALUE,
                    Report.span(place, axis),
                    "Coordinates are metres and must lie within 1e8 of 0, but this one is " + Names.show(number)
                            + ". Check the exponent.");
            return 0;
        }
        return metres;
    }

    private String shown(Quantity quantity) {
        return Names.show(Report.span(quantity).in(report.text));
    }

    /** Keywords keep their spelling at the start of a sentence; phrases get a capital. */
    private static String capital(String subject) {
        return subject.contains(" ") ? Character.toUpperCase(subject.charAt(0)) + subject.substring(1) : subject;
    }
}
