package org.wsn.formats.positions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wsn.dsl.geo.Crs;
import org.wsn.dsl.geo.LatLon;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Point;

/** What a reader has found in a file so far. */
final class Survey {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");
    private static final int SAMPLES = 3;

    final ImportOptions options;
    final List<Mark> marks = new ArrayList<>();

    final List<Outline> outlines = new ArrayList<>();

    /** What was assumed or left out. */
    final Set<String> notes = new LinkedHashSet<>();

    /** What may make the results meaningless. */
    final Set<String> warnings = new LinkedHashSet<>();

    /** Whether the marks are on Earth, with a longitude for east and a latitude for north. */
    boolean degrees;

    /** Whether the user is after zones, so that a track which ends where it began is one. */
    boolean wantsZones;

    OptionalDouble range = OptionalDouble.empty();

    /** The columns as far as they were recognised, for a preview. */
    List<Preview.Column> columns = List.of();

    private final String file;
    private final Map<Integer, Crs> systems = new HashMap<>();
    private double planeUnit = 1;

    Survey(String file, ImportOptions options) {
        this.file = file;
        this.options = options;
    }

    /** Adds a mark in metres, or in degrees on WGS 84 if the survey is in those. */
    void add(Mark mark) throws InputException {
        if (marks.size() == Model.MAX_SENSORS + 1) {
            throw tooMany(mark.place());
        }
        marks.add(checked(mark));
    }

    /** Adds a polygon in the coordinates of a system, or else in those of the survey. */
    void add(Outline outline, Optional<Crs> system) throws InputException {
        List<List<Mark>> rings = new ArrayList<>();
        for (List<Mark> ring : outline.rings()) {
            List<Mark> placed = new ArrayList<>();
            for (Mark corner : ring) {
                placed.add(checked(system.isPresent() ? onEarth(corner, system.get()) : corner));
            }
            rings.add(placed);
        }
        outlines.add(new Outline(rings, outline.radius(), outline.use()));
    }

    Mark checked(Mark mark) throws InputException {
        if (degrees && (Math.abs(mark.north()) > 90 || Math.abs(mark.east()) > 360)) {
            throw fault(
                    mark.place(),
                    "Latitude " + Figures.exact(mark.north()) + " and longitude " + Figures.exact(mark.east())
                            + " are no place on Earth. Check whether they are swapped, or are metres of a system to name with --crs.");
        }
        if (mark.position().distanceTo(new Point(0, 0)) > 1e8) {
            throw fault(mark.place(), "This position is more than 1e8 m from (0, 0). Check its unit.");
        }
        return mark;
    }

    /** Adds a mark in the coordinates of a system. Zeros stay zeros, since they mean that there was no fix. */
    void add(Mark mark, Crs system) throws InputException {
        add(onEarth(mark, system));
    }

    Mark onEarth(Mark mark, Crs system) throws InputException {
        degrees = true;
        if ((mark.east() == 0 && mark.north() == 0) || (system.inDegrees() && Math.abs(mark.north()) > 90)) {
            return mark;
        }
        LatLon place = system.toDegrees(mark.east(), mark.north())
                .orElseThrow(() -> fault(
                        mark.place(),
                        "This position lies outside " + system
                                + ". Check the system, and the order of the coordinates."));
        return mark.at(place.longitude(), place.latitude());
    }

    /** The system that the user names, or else the one with this code from the file. */
    Optional<Crs> system(OptionalInt declared) throws InputException {
        OptionalInt code = options.crs().isPresent() ? options.crs() : declared;
        return code.isPresent() ? Optional.of(system(code.getAsInt())) : Optional.empty();
    }

    Crs system(int code) throws InputException {
        Crs system = systems.get(code);
        if (system == null) {
            system = Crs.of(code)
                    .orElseThrow(
                            () -> fault(
                                    "",
                                    "EPSG:" + code
                                            + " is no system of map coordinates or degrees that is known here. Check the code, or convert the file to WGS 84."));
            systems.put(code, noted(system));
        }
        return system;
    }

    /** Tells the user of a system that the file is in. */
    Crs noted(Crs system) {
        if (system.code() != 4326 && !system.toString().matches("'?GCS_WGS_1984'?")) {
            notes.add("Coordinates were converted from " + system + ".");
        }
        if (system.lacksShift()) {
            warnings.add(
                    "The shift from the datum of " + system
                            + " to WGS 84 is not known here, so the origin may be off by"
                            + " hundreds of metres. Distances hold. Before a vehicle uses it, convert the file to WGS 84 in a GIS.");
        }
        return system;
    }

    /** The metres in one unit of x and y, which heights without a unit share. */
    double planeUnit() {
        return planeUnit;
    }

    void planeUnit(double metres) {
        planeUnit = metres;
    }

    void show(Columns recognised, List<Row> rows) {
        columns = IntStream.range(0, recognised.headings.size())
                .mapToObj(place -> new Preview.Column(
                        recognised.headings.get(place).text(),
                        recognised.roleAt(place),
                        rows.stream().limit(SAMPLES).map(row -> row.cell(place)).toList()))
                .toList();
    }

    /** A number with a decimal point. */
    double number(String place, String what, String text) throws InputException {
        double value = isNumber(text.strip()) ? Double.parseDouble(text) : Double.NaN;
        if (!(Math.abs(value) < 1e30)) {
            throw unusable(place, what, text);
        }
        return value;
    }

    /** The same for a number that may be left out. */
    OptionalDouble optionalNumber(String place, String what, String text) throws InputException {
        return Words.isMissing(text) ? OptionalDouble.empty() : OptionalDouble.of(number(place, what, text));
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** The place of a line, counted from 1. */
    static String line(long number) {
        return ":" + number;
    }

    InputException unusable(String place, String what, String text) {
        return fault(
                place,
                what + (text.isBlank() ? " is empty" : " is " + Names.show(text) + ", which is not a usable number")
                        + ". Correct it or remove the entry.");
    }

    InputException tooMany(String place) {
        return fault(
                place, "There are more than " + Model.MAX_SENSORS + " positions, which is the limit. Split the file.");
    }

    /** A fault at a line, at a named part such as ": feature 3", or with an empty place in the whole file. */
    InputException fault(String place, String message) {
        return new InputException(file + place + ": " + message);
    }
}
