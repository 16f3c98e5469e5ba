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
import org.wsn.dsl.geo.Crs;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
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
import org.wsn.formats.positions.survey.Survey;
import org.wsn.formats.positions.survey.SurveyBuilder;
import org.wsn.solver.model.Point;

/**
 * Collects the points and polygons of a GIS format. The properties of points are recognised as a table's columns are.
 */
final class Features {
    private final Source source;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Mark> points = new ArrayList<>();
    private final List<Outline> outlines = new ArrayList<>();
    private final List<String> unplaced = new ArrayList<>();
    private int corners;
    private final Map<String, List<String>> skipped = new LinkedHashMap<>();

    Features(Source source) {
        this.source = source;
    }

    /** Adds a point from its longitude or easting, its latitude or northing, and perhaps its height. */
    void add(String place, List<String> numbers, Map<String, String> properties) throws InputException {
        add(place, numbers, false, properties);
    }

    /** The same for a height that may be one above the ground. */
    void add(String place, List<String> numbers, boolean mounted, Map<String, String> properties)
            throws InputException {
        if (numbers.size() < 2 || numbers.size() > 4) {
            throw source.fault(
                    place,
                    "A point needs a longitude, a latitude and at most a height, with decimal points. Correct it or remove it.");
        }
        if (numbers.stream().limit(2).anyMatch(number -> Words.isMissing(number) && !number.contains("9"))) {
            unplaced.add(new Mark(place, "", 0, 0, OptionalDouble.empty()).shown());
            return;
        }
        if (points.size() > Model.MAX_SENSORS) {
            throw source.tooMany(place);
        }
        Mark point = new Mark(
                place,
                "",
                source.number(place, "The longitude", numbers.get(0)),
                source.number(place, "The latitude", numbers.get(1)),
                source.optionalNumber(place, "The height", numbers.size() > 2 ? numbers.get(2) : ""));
        points.add(mounted ? point.mounted() : point);
        rows.add(row(place, properties, names, source));
    }

    /** Adds a polygon from its rings of corners, the outer one first. */
    void polygon(String place, List<List<List<String>>> rings, Map<String, String> properties) throws InputException {
        List<String> keys = List.copyOf(properties.keySet());
        Columns known = Columns.of(keys);
        String name = known.has(Role.ID) ? properties.getOrDefault(keys.get(known.place(Role.ID)), "") : "";
        List<List<Mark>> all = new ArrayList<>();
        for (List<List<String>> ring : rings) {
            all.add(ring(place, name, ring));
        }
        if (all.isEmpty() || all.get(0).isEmpty()) {
            skip("empty polygon", place.replaceFirst("^: ", "").replaceFirst("^:", "line "));
        } else {
            outlines.add(new Outline(
                    all,
                    0,
                    "true".equals(properties.get("avoided"))
                            ? Outline.Use.AVOID
                            : "true".equals(properties.get("within")) ? Outline.Use.WITHIN : Outline.Use.NONE));
        }
    }

    private List<Mark> ring(String place, String name, List<List<String>> ring) throws InputException {
        List<Mark> outline = new ArrayList<>();
        for (List<String> numbers : ring) {
            if (numbers.size() < 2 || numbers.size() > 4) {
                throw source.fault(
                        place,
                        "A corner needs a longitude and a latitude, with decimal points. Correct it or remove it.");
            }
            outline.add(new Mark(
                    place,
                    name,
                    source.number(place, "The longitude", numbers.get(0)),
                    source.number(place, "The latitude", numbers.get(1)),
                    OptionalDouble.empty()));
        }
        corners += outline.size() - 1;
        if (corners > Model.MAX_CORNERS) {
            throw source.fault(
                    place,
                    "The polygons have more than " + Model.MAX_CORNERS
                            + " corners, which is the limit. Simplify them, as ogr2ogr -simplify does.");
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

    /** The survey of all that was added. It is in WGS 84 unless the file or the user names another system. */
    Survey finish(OptionalInt declared) throws InputException {
        return finish(source.options.axes() == Axes.METRES ? Optional.empty() : source.system(declared));
    }

    /** The same in a system that is settled. */
    Survey finish(Optional<Crs> system) throws InputException {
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
        if (points.stream().allMatch(point -> point.height().isPresent())) {
            columns.drop(Role.Z);
        }
        preferNames(columns);
        columns.show(rows, source);
        TableReader.requireSingle(columns, source);
        SurveyBuilder survey = new SurveyBuilder(source, source.options.axes() != Axes.METRES);
        source.planeUnit(system.filter(crs -> !crs.inDegrees()).map(Crs::unit).orElse(1.0));
        Attributes attributes = new Attributes(
                rows,
                columns,
                new TableNumbers(source, rows, row -> Attributes.numeric(row, columns), source.options.decimalComma()),
                source);
        columns.show(rows, source);
        boolean swapped = source.options.axes() == Axes.LATLON;
        for (int i = 0; i < rows.size(); i++) {
            Mark point = points.get(i);
            Mark mark = attributes.mark(
                    rows.get(i),
                    swapped ? point.north() : point.east(),
                    swapped ? point.east() : point.north(),
                    point.height().stream()
                            .map(height -> height * source.planeUnit())
                            .findFirst());
            mark = point.mount().isPresent()
                    ? mark.withHeight(point.mount()).mounted().withHeight(mark.height())
                    : mark;
            survey.add(mark, system);
        }
        for (Outline outline : outlines) {
            survey.add(
                    !swapped
                            ? outline
                            : new Outline(
                                    outline.rings().stream()
                                            .map(ring -> ring.stream()
                                                    .map(corner -> corner.at(corner.north(), corner.east()))
                                                    .toList())
                                            .toList(),
                                    0,
                                    outline.use()),
                    system);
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
