package org.wsn.formats.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Key;
import org.wsn.solver.model.Point;

/** What a reader has found in a file so far. */
final class Survey {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");

    final List<Entry> entries = new ArrayList<>();

    /** What was assumed or left out. */
    final List<String> notes = new ArrayList<>();

    /** Whether x is a longitude and y a latitude. */
    boolean degrees;

    OptionalDouble range = OptionalDouble.empty();
    private final String file;

    /**
     * One sensor as the file gives it.
     *
     * @param settings its own energy and rate in SI units
     */
    record Entry(String id, Point position, Map<Key, Double> settings) {}

    Survey(String file) {
        this.file = file;
    }

    void add(String place, String id, Point position, Map<Key, Double> settings) throws InputException {
        if (entries.size() == Model.MAX_SENSORS) {
            throw fault(
                    place,
                    "There are more than " + Model.MAX_SENSORS + " positions, which is the limit. Split the file.");
        }
        if (degrees && (Math.abs(position.y()) > 90 || Math.abs(position.x()) > 360)) {
            throw fault(
                    place,
                    "Latitude " + Figures.exact(position.y()) + " and longitude " + Figures.exact(position.x())
                            + " are no place on Earth. Check whether they are swapped, or are metres.");
        }
        if (position.distanceTo(new Point(0, 0)) > 1e8) {
            throw fault(place, "This position is more than 1e8 m from (0, 0). Check its unit.");
        }
        entries.add(new Entry(id, position, settings));
    }

    /** A number with a decimal point. */
    double number(String place, String what, String text) throws InputException {
        double value = isNumber(text.strip()) ? Double.parseDouble(text) : Double.NaN;
        if (!(Math.abs(value) < 1e30)) {
            throw fault(
                    place,
                    what + (text.isBlank() ? " is empty" : " is " + Names.show(text) + ", which is not a usable number")
                            + ". Correct it or remove the entry.");
        }
        return value;
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** The place of a line, counted from 1. */
    static String line(long number) {
        return ":" + number;
    }

    /** A fault at a line, at a named part such as ": feature 3", or with an empty place in the whole file. */
    InputException fault(String place, String message) {
        return new InputException(file + place + ": " + message);
    }
}
