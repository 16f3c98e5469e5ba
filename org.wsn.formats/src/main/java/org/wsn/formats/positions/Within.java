package org.wsn.formats.positions;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Region;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.formats.positions.readers.Containers;
import org.wsn.formats.positions.readers.Readers;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Source;

/** Finds the area that {@code --within} names: a zone of the network that is added to, or the polygons of a file. */
final class Within {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Within() {}

    static void restrict(Source source, Optional<Model> network) throws InputException {
        String name = source.options.selection().within();
        if (name.isEmpty()) {
            return;
        }
        Optional<Region> zone = network.stream()
                .flatMap(model -> model.zones().stream())
                .filter(each -> each.name().equals(name))
                .findFirst();
        List<List<List<Coordinate>>> polygons = zone.isPresent()
                ? List.of(rings(zone.get(), network.flatMap(Model::origin).map(Projection::new)))
                : polygons(name);
        if (polygons.isEmpty()) {
            throw source.fault(
                    "",
                    "--within names " + Names.show(name)
                            + ", which is neither a zone of the network nor a file with polygons.");
        }
        source.restrictTo(GeometryFixer.fix(
                FACTORY.buildGeometry(polygons.stream().map(Within::polygon).toList())));
    }

    private static List<List<Coordinate>> rings(Region zone, Optional<Projection> plane) {
        return zone.rings().stream()
                .map(ring -> ring.stream()
                        .map(corner -> plane.map(map -> map.toDegrees(corner))
                                .map(place -> new Coordinate(place.longitude(), place.latitude()))
                                .orElseGet(() -> new Coordinate(corner.x(), corner.y())))
                        .toList())
                .toList();
    }

    private static List<List<List<Coordinate>>> polygons(String name) throws InputException {
        if (!new File(name).isFile()) {
            return List.of();
        }
        Source file = new Source(name, ImportOptions.DETECT, true);
        return Readers.read(Path.of(name), Containers.open(Path.of(name), file), file).outlines().stream()
                .filter(outline -> outline.radius() == 0)
                .map(outline -> outline.rings().stream()
                        .map(ring -> ring.stream()
                                .map(mark -> new Coordinate(mark.east(), mark.north()))
                                .toList())
                        .toList())
                .toList();
    }

    private static Geometry polygon(List<List<Coordinate>> rings) {
        List<LinearRing> closed = rings.stream()
                .map(ring -> FACTORY.createLinearRing(
                        ring.size() < 3
                                ? new Coordinate[0]
                                : Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                                        .toArray(Coordinate[]::new)))
                .toList();
        return FACTORY.createPolygon(
                closed.get(0),
                closed.stream().skip(1).filter(hole -> !closed.get(0).isEmpty()).toArray(LinearRing[]::new));
    }
}
