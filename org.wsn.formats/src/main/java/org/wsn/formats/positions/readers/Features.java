package org.wsn.formats.positions.readers;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.cells.TableNumbers;
import org.wsn.formats.positions.columns.Attributes;
import org.wsn.formats.positions.columns.Columns;
import org.wsn.formats.positions.source.ImportOptions.Axes;
import org.wsn.formats.positions.source.Role;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.source.Words;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.Outline;
import org.wsn.formats.positions.survey.StudyArea;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.formats.positions.survey.SurveyBuilder;
import org.wsn.gis.crs.Crs;
import org.wsn.solver.model.Point;

/**
 * Collects the points and polygons of a GIS format. The properties of points are recognised as a table's columns are.
 */
final class Features {
    /** The metres across the zone of a line whose width no one gives. */
    private static final double USUAL_WIDTH = 10;

    private final Source source;
    private final Optional<Crs> system;
    private final StudyArea area;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Mark> points = new ArrayList<>();
    private final List<Outline> outlines = new ArrayList<>();
    private final List<String> unplaced = new ArrayList<>();
    private final List<String> guessedWidths = new ArrayList<>();
    private final List<String> lostLines = new ArrayList<>();
    private int corners;
    private final Map<String, List<String>> skipped = new LinkedHashMap<>();

    /** Features in WGS 84, unless the file declares another system or the user names one. */
    static Features in(OptionalInt declared, Source source) throws InputException {
        return new Features(source, source.options.axes() == Axes.METRES ? Optional.empty() : source.system(declared));
    }

    Features(Source source, Optional<Crs> system) throws InputException {
        this.source = source;
        this.system = system;
        area = new StudyArea(source);
    }

    /** Adds a point from its longitude or easting, its latitude or northing, and perhaps its height. */
    void add(String place, List<String> numbers, Map<String, String> properties) throws InputException {
        add(place, numbers, false, properties);
    }

    /** The same for a height that may be one above the ground. */
    void add(String place, List<String> numbers, boolean mounted, Map<String, String> properties)
            throws InputException {
        if (!area.matches(properties)) {
            return;
        }
        if (numbers.size() < 2 || numbers.size() > 4) {
            throw source.fault(
                    place,
                    "A point needs a longitude, a latitude and at most a height, with decimal points. Correct it or remove it.");
        }
        if (numbers.stream().limit(2).anyMatch(number -> Words.isMissing(number) && !number.contains("9"))) {
            unplaced.add(new Mark(place, "", 0, 0, OptionalDouble.empty()).shown());
            return;
        }

        Mark point = new Mark(
                place,
                "",
                source.number(place, "The longitude", numbers.get(0)),
                source.number(place, "The latitude", numbers.get(1)),
                source.optionalNumber(place, "The height", numbers.size() > 2 ? numbers.get(2) : ""));
        if (!area.meets(List.of(unswapped(point)), system)) {
            return;
        }
        if (points.size() > Model.MAX_SENSORS) {
            throw source.tooMany(place);
        }
        points.add(mounted ? point.mounted() : point);
        rows.add(row(place, properties, names, source));
    }

    /** Adds a polygon from its rings of corners, the outer one first. */
    void polygon(String place, List<List<List<String>>> rings, Map<String, String> properties) throws InputException {
        if (rings.isEmpty() || rings.get(0).isEmpty()) {
            skip("empty polygon", shown(place));
        } else {
            outline(place, rings, 0, properties);
        }
    }

    /**
     * Adds a line, such as a road or a power line, as a zone of the width that the user or the file gives. One that ends where
     * it began is a polygon. The tour of one of our own exports is neither.
     */
    void line(String place, List<List<String>> line, Map<String, String> properties) throws InputException {
        OptionalDouble width =
                source.options.lineWidth().isPresent() ? source.options.lineWidth() : widthIn(properties);
        if ("tour".equals(properties.get("role")) || line.size() < 2) {
            skip("line", shown(place));
        } else if (width.isEmpty()
                && isRing(line)
                && (source.wantsZones() || line.get(0).equals(line.get(line.size() - 1)))) {
            polygon(place, List.of(line), properties);
        } else if (!source.wantsZones() && source.options.lineWidth().isEmpty()) {
            leaveLine(place);
        } else if (outline(place, List.of(line), width.orElse(USUAL_WIDTH) / 2, properties) && width.isEmpty()) {
            guessedWidths.add(shown(place));
        }
    }

    /** The fault of a shape that cannot be read. It is never skipped, since it may be a zone. */
    InputException unreadable(String place, String kind) {
        return source.fault(
                place,
                "A shape of the kind " + Names.show(kind) + " cannot be read. Save it as a polygon, or remove it.");
    }

    /** Warns of a line that does not become a zone. */
    void leaveLine(String place) {
        lostLines.add(shown(place));
    }

    private static OptionalDouble widthIn(Map<String, String> properties) {
        return properties.entrySet().stream()
                .filter(property -> Words.means("width", property.getKey()))
                .map(property -> property.getValue().strip().replace(',', '.'))
                .flatMapToDouble(
                        text -> Unit.quantity(Source.isNumber(text) ? text + " m" : text, Dimension.LENGTH).stream())
                .filter(metres -> metres > 0 && metres < 1e5)
                .findFirst();
    }

    private static String shown(String place) {
        return place.replaceFirst("^: ", "").replaceFirst("^:", "line ");
    }

    /** Returns whether it is in the study area. */
    private boolean outline(String place, List<List<List<String>>> rings, double radius, Map<String, String> properties)
            throws InputException {
        if (!area.matches(properties)) {
            return false;
        }
        List<String> keys = List.copyOf(properties.keySet());
        String name = Columns.of(keys).names(List.of(new Row(1, place, List.copyOf(properties.values())))).stream()
                .findFirst()
                .map(best -> properties.getOrDefault(keys.get(best), ""))
                .orElse("");
        List<List<Mark>> all = new ArrayList<>();
        for (List<List<String>> ring : rings) {
            all.add(ring(place, name, ring));
        }
        if (!area.meets(all.get(0), system)) {
            return false;
        }
        corners += all.stream().mapToInt(ring -> ring.size() - 1).sum();
        if (corners > Model.MAX_CORNERS) {
            throw source.fault(
                    place,
                    "The polygons have more than " + Model.MAX_CORNERS
                            + " corners, which is the limit. Pick a part with --where or --within, or simplify them in a GIS.");
        }
        outlines.add(new Outline(
                all,
                radius,
                "true".equals(properties.get("avoided"))
                        ? Outline.Use.AVOID
                        : "true".equals(properties.get("within")) ? Outline.Use.WITHIN : Outline.Use.NONE));
        return true;
    }

    private Mark unswapped(Mark mark) {
        return source.options.axes() == Axes.LATLON ? mark.at(mark.north(), mark.east()) : mark;
    }

    private List<Mark> ring(String place, String name, List<List<String>> ring) throws InputException {
        List<Mark> outline = new ArrayList<>();
        for (List<String> numbers : ring) {
            if (numbers.size() < 2 || numbers.size() > 4) {
                throw source.fault(
                        place,
                        "A corner needs a longitude and a latitude, with decimal points. Correct it or remove it.");
            }
            outline.add(unswapped(new Mark(
                    place,
                    name,
                    source.number(place, "The longitude", numbers.get(0)),
                    source.number(place, "The latitude", numbers.get(1)),
                    OptionalDouble.empty())));
        }
        return outline;
    }

    /** Whether a line ends about where it began, as a walk round a pond does. */
    static boolean isRing(List<List<String>> line) {
        if (line.size() < 4
                || !line.stream()
                        .allMatch(corner -> corner.size() > 1
                                && Source.isNumber(corner.get(0))
                                && Source.isNumber(corner.get(1)))) {
            return false;
        }
        List<Point> points = line.stream()
                .map(corner -> new Point(Double.parseDouble(corner.get(0)), Double.parseDouble(corner.get(1))))
                .toList();
        return points.get(0).distanceTo(points.get(points.size() - 1))
                <= IntStream.range(1, points.size())
                                .mapToDouble(i -> points.get(i - 1).distanceTo(points.get(i)))
                                .sum()
                        / 20;
    }

    /** Named values as a row, under headings that grow as new names turn up. */
    static Row row(String place, Map<String, String> values, Map<String, Integer> headings, Source source)
            throws InputException {
        values.keySet().forEach(name -> headings.putIfAbsent(name, headings.size()));
        if (headings.size() > Table.MAX_COLUMNS) {
            throw source.fault(
                    place,
                    "There are more than " + Table.MAX_COLUMNS
                            + " different properties, which is the limit. Export fewer.");
        }
        return new Row(
                1,
                place,
                headings.keySet().stream()
                        .map(name -> values.getOrDefault(name, "").strip())
                        .toList());
    }

    /** Notes something that is no point, by its kind. */
    void skip(String kind, String where) {
        skipped.computeIfAbsent(kind, key -> new ArrayList<>()).add(where);
    }

    private void warn() {
        if (!lostLines.isEmpty()) {
            source.warnings.add("Left out " + Figures.count(lostLines.size(), "line") + ": "
                    + Names.list(lostLines, "and", 6) + ". With --line-width 20m, each becomes a zone of that width.");
        }
        if (!guessedWidths.isEmpty()) {
            source.warnings.add(
                    "A line became a zone " + Figures.metres(USUAL_WIDTH) + " wide where no width is given: "
                            + Names.list(guessedWidths, "and", 6) + ". --line-width gives another.");
        }
    }

    /** The survey of all that was added. */
    Survey finish() throws InputException {
        area.report();
        warn();
        skipped.forEach((kind, places) -> source.notes.add(
                "Skipped " + Figures.count(places.size(), kind) + ": " + Names.list(places, "and", 6) + "."));
        if (!unplaced.isEmpty()) {
            source.warnings.add("Left out " + Figures.count(unplaced.size(), "point") + " without a position: "
                    + Names.list(unplaced, "and", 6) + ".");
        }
        List<String> headings = List.copyOf(names.keySet());
        Columns columns = source.options.columns().isBlank()
                ? Columns.of(headings)
                : Columns.listed(source.options.columns(), headings, source);
        columns.places
                .keySet()
                .retainAll(EnumSet.of(
                        Role.ID,
                        Role.Z,
                        Role.MOUNT,
                        Role.ENERGY,
                        Role.BATTERY,
                        Role.VOLTAGE,
                        Role.RATE,
                        Role.TYPE,
                        Role.BASE));
        // A GIS writes a height of 0 for each point of a layer that has none.
        if (columns.has(Role.Z)
                && points.stream().allMatch(point -> point.position().z() == 0)) {
            points.replaceAll(point -> point.withHeight(OptionalDouble.empty()));
        }
        if (points.stream().allMatch(point -> point.height().isPresent())) {
            columns.drop(Role.Z);
        }
        preferNames(columns);
        columns.show(rows, source);
        TableReader.requireSingle(columns, source);
        SurveyBuilder survey = new SurveyBuilder(source, source.options.axes() != Axes.METRES);
        source.heightUnit(system.map(crs -> crs.heightUnit().orElse(crs.inDegrees() ? 1 : crs.unit()))
                .orElse(1.0));
        Attributes attributes = new Attributes(
                rows,
                columns,
                new TableNumbers(source, rows, row -> Attributes.numeric(row, columns), source.options.decimalComma()),
                source);
        columns.show(rows, source);

        for (int i = 0; i < rows.size(); i++) {
            Mark point = unswapped(points.get(i));
            Mark mark = attributes.mark(
                    rows.get(i),
                    point.east(),
                    point.north(),
                    point.height().stream()
                            .map(height -> height * source.heightUnit())
                            .findFirst());
            mark = point.mount().isPresent()
                    ? mark.withHeight(point.mount()).mounted().withHeight(mark.height())
                    : mark;
            survey.add(mark, system);
        }
        for (Outline outline : outlines) {
            survey.add(outline, system);
        }
        TableReader.noteUnused("Properties", columns, source);
        return survey.build();
    }

    /** Features need not all have the same properties, so one without the best kind of name takes the next best. */
    private void preferNames(Columns columns) {
        if (!columns.has(Role.ID)) {
            return;
        }
        List<Integer> places = columns.names(rows);
        places.stream().findFirst().ifPresent(best -> columns.assign(Role.ID, best));
        rows.replaceAll(row -> new Row(
                row.line(),
                row.place(),
                IntStream.range(0, columns.headings.size())
                        .mapToObj(place -> place == columns.place(Role.ID)
                                ? places.stream()
                                        .map(row::cell)
                                        .filter(name -> !name.isEmpty())
                                        .findFirst()
                                        .orElse("")
                                : row.cell(place))
                        .toList()));
    }
}
