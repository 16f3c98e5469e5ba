package org.wsn.formats.positions.readers;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.formats.positions.survey.SurveyBuilder;
import org.wsn.gis.crs.Crs;

/** Reads the points and polygons of GeoJSON, and the points of a QGroundControl plan, or of a plain list of records. */
final class JsonPoints {

    private JsonPoints() {}

    static Survey read(String text, Source source) throws InputException {
        JsonDocument document = new JsonDocument(text, source);
        JsonElement root = document.root;
        if (text(member(root, "fileType")).matches("Plan|GeoFence")) {
            SurveyBuilder survey = new SurveyBuilder(source, true);
            readFences(member(root, "geoFence").isJsonNull() ? root : member(root, "geoFence"), source, survey);
            readPlan(
                    member(root, "mission"),
                    elements(member(member(root, "rallyPoints"), "points")).size(),
                    new MissionItems(source, survey));
            return survey.build();
        }
        boolean streamed = member(root, "features").isJsonArray();
        List<JsonElement> all =
                new ArrayList<>(root.isJsonArray() ? elements(root) : streamed ? List.of() : List.of(root));
        boolean shaped = text(member(root, "type")).equalsIgnoreCase("FeatureCollection");
        if (streamed && !shaped) {
            document.features((item, number) -> {
                if (number > Model.MAX_SENSORS + 1) {
                    throw source.tooMany(": record " + number);
                }
                all.add(item);
            });
        }
        if (!shaped
                && all.stream()
                        .allMatch(item -> member(item, "geometry").isJsonNull()
                                && member(item, "geometries").isJsonNull()
                                && !text(member(item, "type"))
                                        .matches("(?i)Feature|(Multi)?(Point|LineString|Polygon)"))) {
            return readRecords(root.isJsonObject() && !streamed ? firstList(root) : all, source);
        }
        String crs = text(member(member(member(root, "crs"), "properties"), "name"));
        OptionalInt declared = crs.isEmpty()
                ? ImportOptions.code(text(member(member(member(root, "crs"), "properties"), "code")))
                : Crs.codeIn(crs);
        if (!crs.isEmpty() && declared.isEmpty() && source.options.crs().isEmpty()) {
            throw source.fault(
                    "",
                    "The coordinates are in " + Names.show(crs) + ", which is no EPSG code. Add --crs with the code.");
        }
        Features features = Features.in(declared, source);
        if (streamed) {
            document.features((feature, number) -> feature(feature, number, features));
        } else {
            for (int i = 0; i < all.size(); i++) {
                feature(all.get(i), i + 1, features);
            }
        }
        return features.finish();
    }

    private static void feature(JsonElement feature, int number, Features features) throws InputException {
        Map<String, String> properties = new LinkedHashMap<>();
        flatten("", member(feature, "properties"), properties);
        String id = text(member(feature, "id"));
        if (!id.isBlank()) {
            // A GIS numbers its features, as 7 or as layer.7, which is a poorer name than any among their properties.
            properties.putIfAbsent(
                    id.matches("(.*\\.)?(\\d+|fid-.*)") || properties.containsKey("id") ? "fid" : "id", id);
        }
        boolean wrapped = text(member(feature, "type")).equals("Feature")
                || !member(feature, "geometry").isJsonNull();
        geometry(wrapped ? member(feature, "geometry") : feature, "feature " + number, properties, features);
    }

    private static void geometry(JsonElement geometry, String where, Map<String, String> properties, Features features)
            throws InputException {
        String type = text(member(geometry, "type"));
        JsonElement coordinates = member(geometry, "coordinates");
        if (type.equalsIgnoreCase("Point") || type.equalsIgnoreCase("MultiPoint")) {
            for (JsonElement point : type.equalsIgnoreCase("Point") ? List.of(coordinates) : elements(coordinates)) {
                features.add(
                        ": " + where,
                        elements(point).stream().map(JsonPoints::text).toList(),
                        properties);
            }
        } else if (type.equalsIgnoreCase("Polygon") || type.equalsIgnoreCase("MultiPolygon")) {
            for (JsonElement polygon :
                    type.equalsIgnoreCase("Polygon") ? List.of(coordinates) : elements(coordinates)) {
                features.polygon(
                        ": " + where,
                        elements(polygon).stream()
                                .map(ring -> elements(ring).stream()
                                        .map(corner -> elements(corner).stream()
                                                .map(JsonPoints::text)
                                                .toList())
                                        .toList())
                                .toList(),
                        properties);
            }
        } else if (type.matches("(?i)(Multi)?LineString")) {
            for (JsonElement line :
                    type.equalsIgnoreCase("LineString") ? List.of(coordinates) : elements(coordinates)) {
                features.line(
                        ": " + where,
                        elements(line).stream().map(JsonPoints::texts).toList(),
                        properties);
            }
        } else if (member(geometry, "geometries").isJsonArray()) {
            for (JsonElement part : elements(member(geometry, "geometries"))) {
                geometry(part, where, properties, features);
            }
        } else if (type.isEmpty()) {
            features.skip("empty feature", where);
        } else {
            throw features.unreadable(": " + where, type);
        }
    }

    private static List<JsonElement> firstList(JsonElement object) {
        return object.getAsJsonObject().asMap().values().stream()
                .filter(JsonElement::isJsonArray)
                .findFirst()
                .map(JsonPoints::elements)
                .orElse(List.of(object));
    }

    private static Survey readRecords(List<JsonElement> records, Source source) throws InputException {
        Map<String, Integer> headings = new LinkedHashMap<>();
        List<Row> rows = new ArrayList<>();
        for (JsonElement record : records) {
            String place = ": record " + (rows.size() + 1);
            if (rows.size() > Model.MAX_SENSORS) {
                throw source.tooMany(place);
            }
            Map<String, String> values = new LinkedHashMap<>();
            flatten("", record, values);
            rows.add(
                    record.isJsonArray()
                            ? new Row(
                                    1,
                                    place,
                                    elements(record).stream()
                                            .map(JsonPoints::text)
                                            .toList())
                            : Features.row(place, values, headings, source));
        }
        if (!headings.isEmpty()) {
            rows.add(0, new Row(0, List.copyOf(headings.keySet())));
        }
        return TableReader.read(
                new Table(rows.stream().filter(row -> !row.cells().isEmpty()).toList(), new TreeMap<>(), '\t'), source);
    }

    private static List<String> texts(JsonElement array) {
        return elements(array).stream().map(JsonPoints::text).toList();
    }

    private static void readFences(JsonElement all, Source source, SurveyBuilder survey) throws InputException {
        Fences fences = new Fences(source, survey);
        // The first version of the format has one polygon, which keeps in.
        List<JsonElement> shapes = Stream.of(
                        elements(member(all, "polygons")),
                        elements(member(all, "circles")),
                        elements(member(all, "polygon")).isEmpty() ? List.<JsonElement>of() : List.of(all))
                .flatMap(List::stream)
                .toList();
        for (int i = 0; i < shapes.size(); i++) {
            JsonElement circle = member(shapes.get(i), "circle");
            fences.add(
                    ": fence " + (i + 1),
                    (circle.isJsonNull()
                                    ? elements(member(shapes.get(i), "polygon"))
                                    : List.of(member(circle, "center")))
                            .stream().map(JsonPoints::texts).toList(),
                    text(member(circle, "radius")),
                    !text(member(shapes.get(i), "inclusion")).equals("false"));
        }
        if (!member(all, "breachReturn").isJsonNull()) {
            source.notes.add("The fence's return point was not used.");
        }
    }

    private static void readPlan(JsonElement mission, int rallyPoints, MissionItems items) throws InputException {
        items.skip("rally point", rallyPoints);
        items.home(
                ": home",
                elements(member(mission, "plannedHomePosition")).stream()
                        .map(JsonPoints::text)
                        .toList());
        int number = 0;
        for (JsonElement item : elements(member(mission, "items"))) {
            number++;
            items.add(
                    ": item " + number,
                    Integer.toString(number),
                    text(member(item, "frame")),
                    text(member(item, "command")),
                    elements(member(item, "params")).stream()
                            .skip(4)
                            .map(JsonPoints::text)
                            .toList());
        }
        items.finish();
    }

    /** The values in an object, those of nested ones under dotted names. */
    private static void flatten(String name, JsonElement value, Map<String, String> values) {
        if (value.isJsonObject()) {
            value.getAsJsonObject()
                    .asMap()
                    .forEach((key, inner) -> flatten(name.isEmpty() ? key : name + "." + key, inner, values));
        } else if (!name.isEmpty() && !value.isJsonNull()) {
            values.put(
                    name,
                    value.isJsonArray()
                            ? elements(value).stream().map(JsonPoints::text).collect(joining(" "))
                            : text(value));
        }
    }

    private static List<JsonElement> elements(JsonElement array) {
        return array.isJsonArray() ? array.getAsJsonArray().asList() : List.of();
    }

    private static JsonElement member(JsonElement object, String name) {
        return !object.isJsonObject()
                ? JsonNull.INSTANCE
                : object.getAsJsonObject().entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(JsonNull.INSTANCE);
    }

    private static String text(JsonElement value) {
        return value.isJsonPrimitive() ? value.getAsString() : "";
    }
}
