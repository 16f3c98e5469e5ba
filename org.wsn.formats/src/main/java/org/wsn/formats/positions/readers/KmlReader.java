package org.wsn.formats.positions.readers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Survey;

/** Reads the points and polygons of a KML file, with their extended data. */
final class KmlReader {
    private static final int MOST_COMMAS = 300_000;

    private KmlReader() {}

    static Survey read(Xml root, Source source) throws InputException {
        Features features = Features.in(OptionalInt.empty(), source);
        for (Xml placemark : root.find("Placemark")) {
            if (placemark.find("coordinates").stream()
                            .mapToLong(numbers -> numbers.content()
                                    .chars()
                                    .filter(letter -> letter == ',')
                                    .count())
                            .sum()
                    > MOST_COMMAS) {
                throw source.fault(
                        placemark.place(),
                        "This Placemark has far more than the limit of " + Model.MAX_CORNERS
                                + " corners. Simplify it in a GIS.");
            }
            for (Xml polygon : placemark.find("Polygon")) {
                features.polygon(
                        polygon.place(),
                        Stream.of("outerBoundaryIs", "innerBoundaryIs")
                                .flatMap(side -> polygon.find(side).stream())
                                .flatMap(side -> side.find("LinearRing").isEmpty()
                                        ? Stream.of(side)
                                        : side.find("LinearRing").stream())
                                .map(KmlReader::corners)
                                .toList(),
                        properties(placemark));
            }
            List<Xml> lines = new ArrayList<>(placemark.find("LineString"));
            if (placemark.find("Polygon").isEmpty()) {
                lines.addAll(placemark.find("LinearRing"));
            }
            for (Xml line : lines) {
                features.line(line.place(), corners(line), properties(placemark));
            }
            if (placemark.find("Point").isEmpty() && placemark.find("Polygon").isEmpty() && lines.isEmpty()) {
                features.skip(
                        placemark.find("Track").isEmpty() ? "empty Placemark" : "Track", "line " + placemark.line());
            }
            for (Xml point : placemark.find("Point")) {
                List<String> numbers =
                        new ArrayList<>(List.of(point.textOf("coordinates").split(",", -1)));
                String mode = point.textOf("altitudeMode");
                if (numbers.size() == 3
                        && !Set.of("absolute", "relativeToGround").contains(mode)
                        && !numbers.remove(2).strip().matches("0*\\.?0*")) {
                    source.notes.add("Heights that are clamped to the ground were not used.");
                }
                features.add(
                        point.place(),
                        numbers.size() > 3 ? List.of() : numbers,
                        mode.equals("relativeToGround"),
                        properties(placemark));
            }
        }
        root.find("NetworkLink")
                .forEach(link -> source.warnings.add("The NetworkLink on line " + link.line()
                        + " was not followed. Download what it links to, and import that."));
        return features.finish();
    }

    /** Blanks part the corners, though some writers also put them after commas. */
    private static List<List<String>> corners(Xml ring) {
        return Stream.of(ring.textOf("coordinates")
                        .replaceAll("\\s+", " ")
                        .replaceAll(" ?, ?", ",")
                        .split(" ", -1))
                .filter(corner -> !corner.isEmpty())
                .flatMap(corner -> apart(List.of(corner.split(",", -1))).stream())
                .toList();
    }

    /** Others put commas everywhere. A ring ends as it began, which tells whether its corners have heights. */
    private static List<List<String>> apart(List<String> numbers) {
        return IntStream.of(3, 2)
                .filter(each -> numbers.size() >= 4 * each
                        && numbers.size() % each == 0
                        && numbers.subList(0, each).equals(numbers.subList(numbers.size() - each, numbers.size())))
                .limit(1)
                .mapToObj(each -> IntStream.range(0, numbers.size() / each)
                        .mapToObj(i -> numbers.subList(i * each, (i + 1) * each))
                        .toList())
                .findFirst()
                .orElse(List.of(numbers));
    }

    private static Map<String, String> properties(Xml placemark) {
        Map<String, String> properties = new LinkedHashMap<>();
        if (!placemark.textOf("name").isEmpty()) {
            properties.put("name", placemark.textOf("name"));
        } else if (placemark.attributes().containsKey("id")) {
            properties.put("fid", placemark.attributes().get("id"));
        }
        placemark.find("description").forEach(description -> properties.put("description", description.text()));
        placemark
                .find("Data")
                .forEach(data ->
                        properties.putIfAbsent(data.attributes().getOrDefault("name", ""), data.textOf("value")));
        placemark
                .find("SimpleData")
                .forEach(data -> properties.putIfAbsent(data.attributes().getOrDefault("name", ""), data.text()));
        return properties;
    }
}
