package org.wsn.formats.positions.readers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Survey;

/** Reads the waypoints of a GPX file or, where it has none, the points of its routes or else of its tracks. */
final class GpxReader {
    private static final List<String> KINDS = List.of("wpt", "rtept", "trkpt");
    private static final List<String> WORDS = List.of("waypoint", "route point", "track point");

    private GpxReader() {}

    static Survey read(Xml root, Source source) throws InputException {
        Features features = Features.in(OptionalInt.empty(), source);
        int rings = 0;
        boolean found = false;
        for (Xml line : Stream.of("rte", "trk")
                .filter(kind -> source.wantsZones())
                .flatMap(kind -> root.find(kind).stream())
                .toList()) {
            List<List<String>> corners = Stream.of("rtept", "trkpt")
                    .flatMap(kind -> line.find(kind).stream())
                    .map(GpxReader::position)
                    .toList();
            // A track is mostly the way that someone walked, so only the user can say that it is to be kept clear of.
            if (Features.isRing(corners) || source.options.lineWidth().isPresent()) {
                features.line(line.place(), corners, Map.of("name", line.textOf("name")));
                rings++;
            } else {
                features.leaveLine(line.place());
            }
        }
        for (int kind = 0; kind < (rings > 0 ? 1 : KINDS.size()); kind++) {
            List<Xml> points = root.find(KINDS.get(kind));
            for (Xml point : points) {
                if (found) {
                    features.skip(WORDS.get(kind), "line " + point.line());
                } else {
                    Map<String, String> properties = new LinkedHashMap<>();
                    collect(point, properties);
                    features.add(point.place(), position(point), properties);
                }
            }
            if (!found && !points.isEmpty() && kind > 0) {
                source.notes.add("The file has no waypoints, so each " + WORDS.get(kind) + " was taken for a sensor.");
            }
            found |= !points.isEmpty();
        }
        return features.finish();
    }

    private static List<String> position(Xml point) {
        return List.of(
                point.attributes().getOrDefault("lon", ""), point.attributes().getOrDefault("lat", ""));
    }

    /** The texts below a point, those of its extensions too. Those of a link are about a photo or a page. */
    private static void collect(Xml element, Map<String, String> properties) {
        for (Xml child : element.children()) {
            if (!child.text().isEmpty()) {
                properties.putIfAbsent(child.name(), child.text());
            }
            if (!child.name().equals("link")) {
                collect(child, properties);
            }
        }
    }
}
