package org.wsn.formats.export;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.LatLon;
import org.wsn.formats.geo.Projection;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Sensor;

/** A network and its tour as GeoJSON: a point for the base and each sensor, and a line for the tour. */
final class GeoJsonWriter {
    private final Projection projection;
    private final JsonArray features = new JsonArray();

    private GeoJsonWriter(Projection projection) {
        this.projection = projection;
    }

    static String of(Projection projection, Itinerary tour) {
        GeoJsonWriter writer = new GeoJsonWriter(projection);
        Network network = tour.problem().network();
        writer.feature("base", "Point", writer.position(network.base()));
        List<JsonObject> sensors = IntStream.range(0, network.size())
                .mapToObj(j -> writer.sensor(tour, j))
                .toList();
        JsonArray line = new JsonArray();
        line.add(writer.position(network.base()));
        tour.paths().forEach(path -> path.stream().skip(1).map(writer::position).forEach(line::add));
        for (Itinerary.Visit visit : tour.visits()) {

            sensors.get(visit.place().host()).addProperty("stop", visit.number());
            sensors.get(visit.place().host()).addProperty("arrive_s", visit.arrive());
            sensors.get(visit.place().host()).addProperty("stay_s", visit.stay());
        }
        JsonObject properties = writer.feature("tour", "LineString", line);
        properties.addProperty("status", tour.status());
        properties.addProperty("lifetime_s", tour.lifetime());
        properties.addProperty("length_m", tour.audit().length());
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

    private JsonArray position(Point point) {
        LatLon place = projection.toDegrees(point);
        JsonArray numbers = new JsonArray();
        numbers.add(Math.rint(place.longitude() * 1e8) / 1e8);
        numbers.add(Math.rint(place.latitude() * 1e8) / 1e8);
        if (point.z() != 0) {
            numbers.add(point.z());
        }
        return numbers;
    }
}
