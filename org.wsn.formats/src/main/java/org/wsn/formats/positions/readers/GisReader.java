package org.wsn.formats.positions.readers;

import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;
import org.wsn.gis.vector.GeoPackage;
import org.wsn.gis.vector.Layer;
import org.wsn.gis.vector.Shapefile;
import org.wsn.gis.vector.Shapes;

/** Takes the shapes of a Shapefile, a GeoPackage or a table of well-known text. */
final class GisReader {

    static final Pattern POLYGON = Pattern.compile(
            "(?i)(SRID=\\d+;)? *((MULTI|CURVE)?POLYGON|MULTI(SURFACE|CURVE)|(MULTI)?LINESTRING|CIRCULARSTRING|COMPOUNDCURVE|GEOMETRYCOLLECTION)[ ZM]*\\(");

    static final String SQLITE = "SQLite format 3";

    private GisReader() {}

    /** Whether a file is a GeoPackage or a part of a Shapefile, by its name and its first bytes. */
    static boolean recognises(Path path, byte[] start) {
        return Containers.startsWith(start, SQLITE)
                || Containers.startsWith(start, "\0\0\47\n")
                || path.toString().matches("(?i).*\\.(dbf|prj|cpg)");
    }

    /** Reads such a file where it lies. A Shapefile may be named by any of its files. */
    static Survey read(Path path, byte[] start, Source source) throws InputException {
        if (Containers.startsWith(start, SQLITE)) {
            return geoPackage(path, source);
        }
        String stem = path.toString().replaceFirst("\\.[^./\\\\]*$", "");
        Function<String, Optional<Path>> part = extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(ending -> Path.of(stem + "." + ending))
                .filter(Files::isRegularFile)
                .findFirst();
        if (part.apply("shp").isEmpty()) {
            throw source.fault("", "This is a part of a Shapefile, whose shp file is missing. Put that beside it.");
        }
        return shapefile(
                extension -> part.apply(extension).isEmpty()
                        ? Optional.empty()
                        : Optional.of(Files.newInputStream(part.apply(extension).get())),
                part.apply("dbf").isPresent(),
                source);
    }

    /** Takes the files of an archive that has Shapefiles, by their names. */
    static Survey zipped(Map<String, byte[]> files, Source source) throws InputException {
        List<String> stems = files.keySet().stream()
                .filter(name -> name.matches("(?i).*\\.shp"))
                .map(name -> name.substring(0, name.length() - 4))
                .sorted()
                .toList();
        List<String> names = stems.stream()
                .map(stem -> stem.substring(stem.lastIndexOf('/') + 1))
                .toList();
        String stem = stems.get(names.indexOf(chosen(names, source)));
        Function<String, Optional<InputStream>> part = extension -> files.entrySet().stream()
                .filter(file -> file.getKey().equalsIgnoreCase(stem + "." + extension))
                .findFirst()
                .map(file -> new ByteArrayInputStream(file.getValue()));
        return shapefile(part::apply, part.apply("dbf").isPresent(), source);
    }

    private static Survey shapefile(Shapefile.Parts parts, boolean hasTable, Source source) throws InputException {
        if (!hasTable) {
            source.notes.add("The Shapefile has no dbf file, so its features have no names.");
        }
        return survey(new Shapefile(parts), "This Shapefile has no prj file", source);
    }

    static Survey geoPackage(Path path, Source source) throws InputException {
        if (Path.of(path + "-wal").toFile().length() > 0) {
            source.warnings.add(
                    "A GIS still has this GeoPackage open, and its latest changes may be missing. Close it there, and import again.");
        }
        try (GeoPackage file = new GeoPackage(path)) {
            return survey(file.layer(chosen(file.layers(), source)), "This layer names no system", source);
        } catch (GisException e) {
            throw source.fault("", String.valueOf(e.getMessage()));
        }
    }

    private static String chosen(List<String> layers, Source source) throws InputException {
        String wanted = source.options.selection().layer();
        List<String> matches = layers.stream()
                .filter(name -> wanted.isEmpty() || name.equalsIgnoreCase(wanted))
                .toList();
        if (matches.size() == 1) {
            return matches.get(0);
        }
        throw source.fault(
                "",
                layers.isEmpty()
                        ? "This file has no layer of points or polygons. Export one from the GIS."
                        : (wanted.isEmpty()
                                        ? "This file has several layers"
                                        : "No one layer is called " + Names.show(wanted))
                                + ". Choose with --layer among "
                                + Names.list(layers.stream().map(Names::show).toList(), "and", 20) + ".");
    }

    private static Survey survey(Layer layer, String without, Source source) throws InputException {
        Features features = source.options.crs().isPresent() || source.options.axes() == ImportOptions.Axes.METRES
                ? Features.in(OptionalInt.empty(), source)
                : new Features(source, system(layer, without, source));
        try {
            layer.read((number, shape, properties) -> add(shape, "feature " + number, properties, features));
        } catch (GisException e) {
            throw source.fault("", String.valueOf(e.getMessage()));
        }
        return features.finish();
    }

    private static Optional<Crs> system(Layer layer, String without, Source source) throws InputException {
        try {
            Optional<Crs> system = layer.system().map(source::noted);
            if (system.isEmpty() && source.options.axes() == ImportOptions.Axes.AUTO) {
                throw source.fault(
                        "",
                        without
                                + ", so its coordinates could be anywhere. Give its EPSG code with --crs, or add --coordinates metres.");
            }
            return system;
        } catch (GisException e) {
            throw source.unusable(e);
        }
    }

    /**
     * Reads a table that has polygons as well-known text; nothing if it has none. The row above the first shape names
     * the columns.
     */
    static Optional<Survey> readPolygons(Table table, Source source) throws InputException {
        OptionalInt column = table.rows().stream()
                .flatMapToInt(row -> IntStream.range(0, row.cells().size())
                        .filter(i -> POLYGON.matcher(row.cell(i)).lookingAt()))
                .findFirst();
        if (column.isEmpty() || !source.wantsZones()) {
            return Optional.empty();
        }
        int titles = (int) table.rows().stream()
                .takeWhile(row -> !Shapes.startsLike(bare(row.cell(column.getAsInt()))))
                .count();
        boolean headed = titles > 0;
        Row first = table.rows().get(Math.max(0, titles - 1));
        Features features = Features.in(
                table.rows().stream()
                        .skip(titles)
                        .flatMapToInt(row -> Crs.codeIn(row.cell(column.getAsInt())).stream())
                        .findFirst(),
                source);
        for (Row row : table.rows().subList(titles, table.rows().size())) {
            Map<String, String> properties = new LinkedHashMap<>();
            IntStream.range(0, headed ? first.cells().size() : 0)
                    .filter(i -> i != column.getAsInt())
                    .forEach(i -> properties.put(first.cell(i), row.cell(i)));
            add(parsed(bare(row.cell(column.getAsInt())), row, source), "line " + row.line(), properties, features);
        }
        return Optional.of(features.finish());
    }

    /** A shape without the code of its system, which PostGIS puts before it. */
    private static String bare(String text) {
        return text.substring(text.indexOf(';') + 1);
    }

    private static Geometry parsed(String text, Row row, Source source) throws InputException {
        try {
            return Shapes.text(text.isBlank() ? "POINT EMPTY" : text);
        } catch (IllegalArgumentException e) {
            throw source.fault(
                    row.place(),
                    "This is no point, line or closed polygon in well-known text. Correct it or remove the row.");
        }
    }

    private static void add(Geometry shape, String where, Map<String, String> properties, Features features)
            throws InputException {
        if (shape.isEmpty()) {
            features.skip("empty feature", where);
        } else if (shape instanceof GeometryCollection) {
            for (int part = 0; part < shape.getNumGeometries(); part++) {
                add(shape.getGeometryN(part), where, properties, features);
            }
        } else if (shape.getDimension() == 0) {
            features.add(": " + where, numbers(shape.getCoordinate()), properties);
        } else if (shape instanceof Polygon) {
            Geometry rings = shape.getBoundary();
            features.polygon(
                    ": " + where,
                    IntStream.range(0, rings.getNumGeometries())
                            .mapToObj(ring -> corners(rings.getGeometryN(ring)))
                            .toList(),
                    properties);
        } else {
            features.line(": " + where, corners(shape), properties);
        }
    }

    private static List<List<String>> corners(Geometry line) {
        return Lists.transform(List.of(line.getCoordinates()), GisReader::numbers);
    }

    private static List<String> numbers(Coordinate point) {
        return DoubleStream.of(point.x, point.y, point.getZ())
                .limit(Double.isNaN(point.getZ()) ? 2 : 3)
                .mapToObj(Double::toString)
                .toList();
    }
}
