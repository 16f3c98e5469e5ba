package org.wsn.formats.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.solver.model.Point;

/** Reads the point placemarks of a KML file. */
final class KmlReader {
    private KmlReader() {}

    static void read(Xml root, Survey survey) throws InputException {
        survey.degrees = true;
        List<String> skipped = new ArrayList<>();
        for (Xml placemark : root.find("Placemark")) {
            String name = placemark.textOf("name");
            if (placemark.find("Point").isEmpty()) {
                skipped.add(Integer.toString(placemark.line()));
            }
            for (Xml point : placemark.find("Point")) {
                List<String> numbers = List.of(point.textOf("coordinates").split(",", -1));
                survey.add(
                        point.place(),
                        name.isEmpty() ? placemark.attributes().getOrDefault("id", "") : name,
                        position(numbers, point.place(), survey),
                        Map.of());
            }
        }
        if (!skipped.isEmpty()) {
            survey.notes.add(
                    "Placemarks that are not points were skipped: line " + Names.list(skipped, "and", 10) + ".");
        }
    }

    /** Longitude, latitude and an optional height: the order of both KML and GeoJSON. */
    static Point position(List<String> numbers, String place, Survey survey) throws InputException {
        if (numbers.size() < 2 || numbers.size() > 3) {
            throw survey.fault(
                    place,
                    "A point needs a longitude, a latitude and at most a height, with decimal points. Correct it or remove it.");
        }
        return new Point(
                survey.number(place, "The longitude", numbers.get(0)),
                survey.number(place, "The latitude", numbers.get(1)),
                numbers.size() == 3 ? survey.number(place, "The height", numbers.get(2)) : 0);
    }
}
