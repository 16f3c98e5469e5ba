package org.wsn.formats.positions.readers;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsn.dsl.geo.Crs;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.formats.positions.survey.SurveyBuilder;

/** Reads the points and polygons of GeoJSON, and the points of a QGroundControl plan, or of a plain list of records. */
final class JsonPoints {
    private static final int DEEPEST = 64;

    private JsonPoints() {}

    static Survey read(String text, Source source) throws InputException {
        JsonElement root = parse(text, source);
        if (text(member(root, "fileType")).matches("Plan|GeoFence")) {
            SurveyBuilder survey = new SurveyBuilder(source, true);
            readFences(member(root, "geoFence").isJsonNull() ? root : member(root, "geoFence"), source, survey);
            readPlan(
                    member(root, "mission"),
                    elements(member(member(root, "rallyPoints"), "points")).size(),
                    new MissionItems(source, survey));
            return survey.build();
        }
        List<JsonElement> all = root.isJsonArray()
                ? elements(root)
                : member(root, "features").isJsonArray() ? elements(member(root, "features")) : List.of(root);
        if (all.stream()
                .allMatch(item -> member(item, "geometry").isJsonNull()
                        && member(item, "geometries").isJsonNull()
                        && !text(member(item, "type")).matches("(?i)Feature|(Multi)?(Point|LineString|Polygon)"))) {
            return readRecords(
                    root.isJsonObject() && all.size() == 1 && all.get(0).equals(root) ? firstList(root) : all, source);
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
        Features features = new Features(source);
        for (int i = 0; i < all.size(); i++) {
            JsonElement feature = all.get(i);
            Map<String, String> properties = new LinkedHashMap<>();
            flatten("", member(feature, "properties"), properties);
            if (!text(member(feature, "id")).isBlank()) {
                // A GIS numbers its features, which is a poorer name than any among their properties.
                properties.put(
                        member(feature, "id").getAsJsonPrimitive().isNumber() ? "fid" : "id",
                        text(member(feature, "id")));
            }
            boolean wrapped = text(member(feature, "type")).equals("Feature")
                    || !member(feature, "geometry").isJsonNull();
            geometry(wrapped ? member(feature, "geometry") : feature, "feature " + (i + 1), properties, features);
        }
        return features.finish(declared);
    }

    private static JsonElement parse(String text, Source source) throws InputException {
        try (JsonReader json = new JsonReader(new StringReader(text))) {
            json.setNestingLimit(DEEPEST);
            JsonElement root = JsonParser.parseReader(json);
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException(json.toString());
            }
            return root;
        } catch (JsonParseException | IOException e) {
            Matcher line = Pattern.compile("line (\\d+)").matcher(String.valueOf(e.getMessage()));
            throw source.fault(
                    line.find() ? ":" + line.group(1) : "",
                    "This is not valid JSON, or is nested more than " + DEEPEST
                            + " deep. Check its commas, quotes and brackets.");
        }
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
        } else if (member(geometry, "geometries").isJsonArray()) {
            for (JsonElement part : elements(member(geometry, "geometries"))) {
                geometry(part, where, properties, features);
            }
        } else {
            features.skip(type.matches("(Multi)?LineString") ? type.toLowerCase(Locale.ROOT) : "empty feature", where);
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
