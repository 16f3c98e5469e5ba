package org.wsn.formats.positions.readers;

import java.nio.BufferUnderflowException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.geo.Crs;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.formats.gis.GeoPackage;
import org.wsn.formats.gis.Layer;
import org.wsn.formats.gis.Shapefile;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Survey;

/** Takes the points and polygons of a Shapefile, a GeoPackage or a table of well-known text. */
final class GisReader {
    private static final List<String> PARTS = List.of("shp", "dbf", "prj", "cpg");

    static final Pattern POLYGON = Pattern.compile("(?i)(SRID=\\d+;)? *(MULTI)?POLYGON");

    private GisReader() {}

    /** Nothing if it is neither of the first two. A Shapefile may be named by any of its files. */
    static Optional<Survey> read(Path path, byte[] bytes, Source source) throws InputException {
        if (Containers.startsWith(bytes, "SQLite format 3")) {
            if (Path.of(path + "-wal").toFile().length() > 0) {
                source.warnings.add(
                        "A GIS still has this GeoPackage open, and its latest changes may be missing. Close it there, and import again.");
            }
            return Optional.of(geoPackage(bytes, source));
        }
        if (!Containers.startsWith(bytes, "\0\0\47\n") && !path.toString().matches("(?i).*\\.(dbf|prj|cpg)")) {
            return Optional.empty();
        }
        String stem = path.toString().replaceFirst("\\.[^./\\\\]*$", "");
        Map<String, byte[]> parts = new HashMap<>();
        for (String extension : PARTS) {
            Optional<Path> part = Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                    .map(ending -> Path.of(stem + "." + ending))
                    .filter(Files::isRegularFile)
                    .findFirst();
            if (part.isPresent()) {
                parts.put(extension, SourceFile.bytes(part.get()));
            }
        }
        if (!parts.containsKey("shp")) {
            throw source.fault("", "This is a part of a Shapefile, whose shp file is missing. Put that beside it.");
        }
        return Optional.of(shapefile(parts, source));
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
        Map<String, byte[]> parts = new HashMap<>();
        files.forEach((name, bytes) -> PARTS.stream()
                .filter(extension -> name.equalsIgnoreCase(stem + "." + extension))
                .forEach(extension -> parts.put(extension, bytes)));
        return shapefile(parts, source);
    }

    private static Survey shapefile(Map<String, byte[]> parts, Source source) throws InputException {
        if (!parts.containsKey("dbf")) {
            source.notes.add("The Shapefile has no dbf file, so its features have no names.");
        }
        return survey(
                intact(() -> Shapefile.read(parts), "Shapefile", source), "This Shapefile has no prj file", source);
    }

    private static Survey geoPackage(byte[] bytes, Source source) throws InputException {
        GeoPackage file = intact(() -> new GeoPackage(bytes), "GeoPackage", source);
        String name = chosen(file.layers(), source);
        return survey(intact(() -> file.read(name), "GeoPackage", source), "This layer names no system", source);
    }

    private static <T> T intact(Supplier<T> reading, String format, Source source) throws InputException {
        try {
            return reading.get();
        } catch (Layer.TooLargeException e) {
            throw source.fault("", String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException
                | IndexOutOfBoundsException
                | BufferUnderflowException
                | ArithmeticException
                | NoSuchElementException
                | NegativeArraySizeException e) {
            throw source.fault("", "This " + format + " is damaged or cut short. Save it again from the GIS.");
        }
    }

    private static String chosen(List<String> layers, Source source) throws InputException {
        String wanted = source.options.layer();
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
        Features features = new Features(source);
        for (int i = 0; i < layer.features().size(); i++) {
            Layer.Feature feature = layer.features().get(i);
            Optional<Geometry> shape = feature.shape().filter(geometry -> !geometry.isEmpty());
            if (shape.isEmpty()) {
                features.skip("feature without a point or polygon", "feature " + (i + 1));
            }
            for (int part = 0; part < shape.map(Geometry::getNumGeometries).orElse(0); part++) {
                add(shape.orElseThrow().getGeometryN(part), "feature " + (i + 1), feature.properties(), features);
            }
        }
        if (source.options.crs().isPresent()
                || source.options.axes() != ImportOptions.Axes.AUTO
                || layer.code().isPresent()) {
            return features.finish(layer.code());
        }
        return features.finish(
                Optional.of(
                        source.noted(
                                Crs.described(layer.system())
                                        .orElseThrow(
                                                () -> source.fault(
                                                        "",
                                                        (layer.system().isEmpty()
                                                                        ? without
                                                                        : "The system of this layer is not known here")
                                                                + ", so its coordinates could be anywhere. Give its EPSG code with --crs, or add --coordinates metres.")))));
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
        Features features = new Features(source);
        int titles = (int) table.rows().stream()
                .takeWhile(row -> !row.cell(column.getAsInt())
                        .matches("(?is)(SRID=\\d+;)? *(MULTI)?(POLYGON|POINT|LINESTRING).*"))
                .count();
        boolean headed = titles > 0;
        Row first = table.rows().get(Math.max(0, titles - 1));
        OptionalInt code = OptionalInt.empty();
        for (Row row : table.rows().subList(titles, table.rows().size())) {
            Map<String, String> properties = new LinkedHashMap<>();
            IntStream.range(0, headed ? first.cells().size() : 0)
                    .filter(i -> i != column.getAsInt())
                    .forEach(i -> properties.put(first.cell(i), row.cell(i)));
            String text = row.cell(column.getAsInt());
            code = code.isPresent() ? code : Crs.codeIn(text);
            Geometry shape = parsed(text.substring(text.indexOf(';') + 1))
                    .orElseThrow(() -> source.fault(
                            row.place(),
                            "This is no point or closed polygon in well-known text. Correct it or remove the row."));
            for (int part = 0; part < shape.getNumGeometries(); part++) {
                add(shape.getGeometryN(part), "line " + row.line(), properties, features);
            }
        }
        return Optional.of(features.finish(code));
    }

    /** Collections, which may nest without limit, are not read. */
    private static Optional<Geometry> parsed(String text) {
        try {
            return text.matches("(?is).*COLLECTION.*")
                    ? Optional.empty()
                    : Optional.of(new WKTReader().read(text.isBlank() ? "POINT EMPTY" : text));
        } catch (ParseException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static void add(Geometry shape, String where, Map<String, String> properties, Features features)
            throws InputException {
        if (shape.getDimension() == 0 && !shape.isEmpty()) {
            features.add(": " + where, numbers(shape.getCoordinate()), properties);
        } else if (shape instanceof Polygon || (shape instanceof LineString line && line.isClosed())) {
            Geometry rings = shape instanceof Polygon ? shape.getBoundary() : shape;
            features.polygon(
                    ": " + where,
                    IntStream.range(0, rings.getNumGeometries())
                            .mapToObj(ring -> Stream.of(rings.getGeometryN(ring).getCoordinates())
                                    .map(GisReader::numbers)
                                    .toList())
                            .toList(),
                    properties);
        } else {
            features.skip("line", where);
        }
    }

    private static List<String> numbers(Coordinate point) {
        return DoubleStream.of(point.x, point.y, point.getZ())
                .limit(Double.isNaN(point.getZ()) ? 2 : 3)
                .mapToObj(Double::toString)
                .toList();
    }
}
