package org.wsn.formats.positions;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Key;

/** Reads the points of a GeoJSON file. */
final class GeoJsonReader {
    private final Survey survey;
    private final List<String> skipped = new ArrayList<>();

    private GeoJsonReader(Survey survey) {
        this.survey = survey;
    }

    static void read(String text, Survey survey) throws InputException {
        JsonElement root;
        try {
            JsonReader json = new JsonReader(new StringReader(text));
            json.setStrictness(Strictness.STRICT);
            json.setNestingLimit(64);
            root = JsonParser.parseReader(json);
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException(json.toString());
            }
        } catch (JsonParseException | IOException e) {
            Matcher line = Pattern.compile("line (\\d+)").matcher(String.valueOf(e.getMessage()));
            throw survey.fault(
                    line.find() ? ":" + line.group(1) : "",
                    "This is not valid JSON, or is nested more than 64 deep. Check its commas, quotes and brackets.");
        }
        String crs = text(member(member(member(root, "crs"), "properties"), "name"));
        if (!crs.isEmpty() && !crs.matches(".*(CRS84|\\b4326|\\b4979|\\b4258|\\b4269)")) {
            throw survey.fault(
                    "",
                    "The coordinates are in " + Names.show(crs)
                            + ". Export the file in WGS 84 (EPSG:4326), or as a table in metres.");
        }
        survey.degrees = true;
        GeoJsonReader reader = new GeoJsonReader(survey);
        JsonElement features = member(root, "features");
        List<JsonElement> all = features.isJsonArray()
                ? features.getAsJsonArray().asList()
                : root.isJsonArray() ? root.getAsJsonArray().asList() : List.of(root);
        for (int i = 0; i < all.size(); i++) {
            reader.feature(all.get(i), i + 1);
        }
        if (!reader.skipped.isEmpty()) {
            survey.notes.add("Features that are no sensor's point were skipped: number "
                    + Names.list(reader.skipped, "and", 10) + ".");
        }
    }

    private void feature(JsonElement feature, int number) throws InputException {
        JsonElement properties = member(feature, "properties");
        String id = Stream.of(
                        member(feature, "id"),
                        member(properties, "id"),
                        member(properties, "name"),
                        member(properties, "label"))
                .map(GeoJsonReader::text)
                .filter(found -> !found.isBlank())
                .findFirst()
                .orElse("");
        String place = ": feature " + number;
        Map<Key, Double> settings = new EnumMap<>(Key.class);
        for (Map.Entry<String, Key> known : new TreeMap<>(
                        Map.of("energy", Key.ENERGY, "energy_j", Key.ENERGY, "rate", Key.RATE, "rate_bps", Key.RATE))
                .entrySet()) {
            String value = text(member(properties, known.getKey()));
            if (!value.isEmpty()) {
                settings.put(known.getValue(), survey.number(place, known.getKey(), value));
            }
        }
        int before = survey.entries.size();
        if (!text(member(properties, "role")).equals("base")) {
            geometry(
                    text(member(feature, "type")).equals("Feature") ? member(feature, "geometry") : feature,
                    place,
                    id,
                    settings);
        }
        if (survey.entries.size() == before) {
            skipped.add(Integer.toString(number));
        }
    }

    private void geometry(JsonElement geometry, String place, String id, Map<Key, Double> settings)
            throws InputException {
        String type = text(member(geometry, "type"));
        for (JsonElement part : elements(member(geometry, "geometries"))) {
            geometry(part, place, id, settings);
        }
        JsonElement coordinates = member(geometry, "coordinates");
        List<JsonElement> points = type.equalsIgnoreCase("Point")
                ? List.of(coordinates)
                : type.equalsIgnoreCase("MultiPoint") ? elements(coordinates) : List.of();
        for (JsonElement point : points) {
            List<String> numbers =
                    elements(point).stream().map(GeoJsonReader::text).toList();
            survey.add(place, id, KmlReader.position(numbers, place, survey), settings);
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
