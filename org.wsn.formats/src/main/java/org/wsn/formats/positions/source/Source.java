package org.wsn.formats.positions.source;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;

/** The file that is being imported: what the user says of it, and all that the import says back. */
public final class Source {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");

    public final ImportOptions options;
    /** What was assumed or left out. */
    public final Set<String> notes = new LinkedHashSet<>();

    /** What may make the results meaningless. */
    public final Set<String> warnings = new LinkedHashSet<>();

    private List<ColumnUse> columns = List.of();
    private final boolean wantsZones;
    private final String file;
    private final Map<Integer, Crs> systems = new HashMap<>();
    private double heightUnit = 1;
    private Optional<PreparedGeometry> area = Optional.empty();

    public Source(String file, ImportOptions options, boolean wantsZones) {
        this.file = file;
        this.options = options;
        this.wantsZones = wantsZones;
    }

    /** Whether the user is after zones, so that a track which ends where it began is one. */
    public boolean wantsZones() {
        return wantsZones;
    }

    /** The system that the user names, or else the one with this code from the file. */
    public Optional<Crs> system(OptionalInt declared) throws InputException {
        OptionalInt code = options.crs().isPresent() ? options.crs() : declared;
        return code.isPresent() ? Optional.of(system(code.getAsInt())) : Optional.empty();
    }

    public Crs system(int code) throws InputException {
        Crs system = systems.get(code);
        if (system == null) {
            try {
                system = Crs.of(code);
            } catch (GisException e) {
                throw unusable(e);
            }
            systems.put(code, noted(system));
        }
        return system;
    }

    /** The refusal of a file whose coordinate system cannot be used. */
    public InputException unusable(GisException system) {
        return fault(
                "", system.getMessage() + " Convert the file to WGS 84 in a GIS, or name an equal system with --crs.");
    }

    /** Tells the user of a system that the file is in. */
    public Crs noted(Crs system) {
        if (system.code() != 4326 && !system.toString().matches("'?GCS_WGS_1984'?")) {
            notes.add("Coordinates were converted from " + system + ".");
        }
        system.doubt()
                .ifPresent(how -> warnings.add("The shift from the datum of " + system
                        + " to WGS 84 is not known well here, so the origin may be off " + how
                        + ". Distances hold. Before a vehicle uses it, convert the file to WGS 84 in a GIS."));
        return system;
    }

    /** The metres in one unit of a height that names none. */
    public double heightUnit() {
        return switch (options.heights()) {
            case M -> 1;
            case FT -> Crs.FOOT;
            case AUTO, RASTER -> heightUnit;
        };
    }

    /** Takes the unit that the file states for its heights, or else that of its x and y. */
    public void heightUnit(double metres) {
        heightUnit = metres;
    }

    /** Keeps the import to an area, in degrees or in the metres of a survey that is not on Earth. */
    public void restrictTo(Geometry outline) {
        area = Optional.of(PreparedGeometryFactory.prepare(outline));
    }

    public Optional<PreparedGeometry> area() {
        return area;
    }

    /** The columns as far as they were recognised, for a preview. */
    public List<ColumnUse> columns() {
        return columns;
    }

    public void show(List<ColumnUse> recognised) {
        columns = recognised;
    }

    /** A number with a decimal point. */
    public double number(String place, String what, String text) throws InputException {
        double value = isNumber(text.strip()) ? Double.parseDouble(text) : Double.NaN;
        if (!(Math.abs(value) < 1e30)) {
            throw unusable(place, what, text);
        }
        return value;
    }

    /** The same for a number that may be left out. */
    public OptionalDouble optionalNumber(String place, String what, String text) throws InputException {
        return Words.isMissing(text) ? OptionalDouble.empty() : OptionalDouble.of(number(place, what, text));
    }

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** The place of a line, counted from 1. */
    public static String line(long number) {
        return ":" + number;
    }

    public InputException unusable(String place, String what, String text) {
        return fault(
                place,
                what + (text.isBlank() ? " is empty" : " is " + Names.show(text) + ", which is not a usable number")
                        + ". Correct it or remove the entry.");
    }

    public InputException tooMany(String place) {
        return fault(
                place,
                "There are more than " + Model.MAX_SENSORS
                        + " positions, which is the limit. Pick a part with --where or --within, or split the file.");
    }

    /** A fault at a line, at a named part such as ": feature 3", or with an empty place in the whole file. */
    public InputException fault(String place, String message) {
        return new InputException(file + place + ": " + message);
    }
}
