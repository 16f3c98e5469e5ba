package org.wsn.formats.positions.readers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Survey;

/** Reads the points and polygons of a KML file, with their extended data. */
final class KmlReader {
    private KmlReader() {}

    static Survey read(Xml root, Source source) throws InputException {
        Features features = new Features(source);
        for (Xml placemark : root.find("Placemark")) {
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
            List<Xml> rings = placemark.find("LineString").stream()
                    .filter(line -> source.wantsZones() && Features.isRing(corners(line)))
                    .toList();
            for (Xml ring : rings) {
                features.polygon(ring.place(), List.of(corners(ring)), properties(placemark));
            }
            if (placemark.find("Point").isEmpty() && placemark.find("Polygon").isEmpty() && rings.isEmpty()) {
                features.skip(
                        Stream.of("LineString", "Track")
                                .filter(kind -> !placemark.find(kind).isEmpty())
                                .findFirst()
                                .orElse("empty Placemark"),
                        "line " + placemark.line());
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
        root.find("NetworkLink").forEach(link -> features.skip("NetworkLink", "line " + link.line()));
        return features.finish(OptionalInt.empty());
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
