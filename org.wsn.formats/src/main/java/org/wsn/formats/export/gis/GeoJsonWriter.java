package org.wsn.formats.export.gis;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Region;
import org.wsn.dsl.model.Snippets;
import org.wsn.gis.crs.LatLon;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Sensor;

/**
 * A network and its tour as GeoJSON: points for the base, sensors, sites and free stops, a line for the tour, and the
 * zones.
 */
public final class GeoJsonWriter {
    private final Projection projection;
    private final JsonArray features = new JsonArray();

    private GeoJsonWriter(Projection projection) {
        this.projection = projection;
    }

    public static String of(Projection projection, Itinerary tour, List<Region> zones) {
        GeoJsonWriter writer = new GeoJsonWriter(projection);
        Network network = tour.problem().network();
        writer.feature("base", "Point", writer.position(network.base()));
        List<JsonObject> places = IntStream.range(
                        0, network.places() + tour.tour().points().size())
                .mapToObj(j -> j < network.size() ? writer.sensor(tour, j) : writer.site(tour.place(j)))
                .toList();
        List<Coordinate> line = Stream.concat(
                        Stream.of(network.base()),
                        tour.paths().stream().flatMap(path -> path.stream().skip(1)))
                .map(writer::onEarth)
                .toList();
        for (Itinerary.Visit visit : tour.visits()) {

            places.get(visit.index()).addProperty("stop", visit.number());

            places.get(visit.index()).addProperty("arrive_s", visit.arrive());
            places.get(visit.index()).addProperty("stay_s", visit.stay());
            places.get(visit.index()).addProperty("sortie", visit.sortie());
        }
        JsonObject properties = writer.feature(
                "tour",
                "LineString",
                DateLine.line(line).stream().map(GeoJsonWriter::positions).toList());
        properties.addProperty("status", tour.status());
        properties.addProperty("lifetime_s", tour.lifetime());
        properties.addProperty("length_m", tour.audit().length());
        zones.forEach(zone -> writer.zone(zone, tour));
        return "{\"type\": \"FeatureCollection\", \"features\": [\n"
                + writer.features.asList().stream().map(JsonElement::toString).collect(joining(",\n")) + "\n]}\n";
    }

    private JsonObject sensor(Itinerary tour, int index) {
        Sensor sensor = tour.problem().network().sensor(index);
        JsonObject properties = feature("sensor", "Point", position(sensor.position()));
        properties.addProperty("name", sensor.name());
        properties.addProperty("energy_j", sensor.energy());
        properties.addProperty("rate_bps", sensor.rate());
        properties.addProperty("share_used", tour.share(index));
        return properties;
    }

    private JsonObject site(Place place) {
        JsonObject properties = feature(place.name().isEmpty() ? "stop" : "site", "Point", position(place.position()));
        properties.addProperty("name", Snippets.label(place));
        return properties;
    }

    /** RFC 7946 wants rings closed, the outer one anticlockwise and holes clockwise. */
    private void zone(Region zone, Itinerary tour) {
        List<List<Coordinate>> rings = new ArrayList<>();
        for (List<Point> corners : zone.rings()) {
            List<Point> ring = Rings.turning(corners, !rings.isEmpty());
            rings.add(Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                    .map(this::onEarth)
                    .toList());
        }
        JsonObject properties = feature(
                "zone",
                "Polygon",
                DateLine.polygon(rings).stream()
                        .map(part -> array(part.stream().map(GeoJsonWriter::positions)))
                        .toList());
        properties.addProperty("name", zone.name());
        properties.addProperty(
                "avoided", zone.isAmong(tour.problem().mission().terrain().avoid()));
        properties.addProperty(
                "within", zone.isAmong(tour.problem().mission().terrain().within()));
    }

    /** The same for a geometry in one part or in several. */
    private JsonObject feature(String role, String type, List<JsonArray> parts) {
        return parts.size() == 1
                ? feature(role, type, parts.get(0))
                : feature(role, "Multi" + type, array(parts.stream()));
    }

    /** Adds a feature, and returns its properties. */
    private JsonObject feature(String role, String type, JsonArray coordinates) {
        JsonObject geometry = new JsonObject();
        geometry.addProperty("type", type);
        geometry.add("coordinates", coordinates);
        JsonObject properties = new JsonObject();
        properties.addProperty("role", role);
        JsonObject feature = new JsonObject();
        feature.addProperty("type", "Feature");
        feature.add("geometry", geometry);
        feature.add("properties", properties);
        features.add(feature);
        return properties;
    }

    private Coordinate onEarth(Point point) {
        LatLon place = projection.toDegrees(point);
        return new Coordinate(place.longitude(), place.latitude(), point.z());
    }

    private JsonArray position(Point point) {
        return position(onEarth(point));
    }

    private static JsonArray position(Coordinate place) {
        JsonArray numbers = new JsonArray();
        numbers.add(Math.rint(place.x * 1e8) / 1e8);
        numbers.add(Math.rint(place.y * 1e8) / 1e8);
        if (Math.abs(place.z) > 0) {
            numbers.add(place.z);
        }
        return numbers;
    }

    private static JsonArray positions(List<Coordinate> places) {
        return array(places.stream().map(GeoJsonWriter::position));
    }

    private static JsonArray array(Stream<JsonArray> parts) {
        JsonArray array = new JsonArray();
        parts.forEach(array::add);
        return array;
    }
}
