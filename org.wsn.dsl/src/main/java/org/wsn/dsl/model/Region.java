package org.wsn.dsl.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.wsn.WsnFactory;
import org.wsn.solver.model.Point;

/** A zone as it is written, whose outline and holes may not be simple polygons yet. */
public record Region(String name, List<Point> corners, List<List<Point>> holes) {
    public Region {
        corners = List.copyOf(corners);
        holes = List.copyOf(holes);
    }

    /** A zone without holes. */
    public Region(String name, List<Point> corners) {
        this(name, corners, List.of());
    }

    /** The corners of its outline, and then those of each hole. */
    public List<List<Point>> rings() {
        return Stream.concat(Stream.of(corners), holes.stream()).toList();
    }

    /** Nothing if one of its rings has too few corners or crosses itself. */
    public Optional<org.wsn.solver.model.Zone> zone() {
        try {
            return Optional.of(new org.wsn.solver.model.Zone(name, corners, holes));
        } catch (IllegalArgumentException notSimple) {
            return Optional.empty();
        }
    }

    /** Whether a point is inside it and in none of its holes, by the even-odd rule. */
    public boolean contains(Point point) {
        boolean inside = false;
        for (List<Point> ring : rings()) {
            for (int i = 0; i < ring.size(); i++) {
                Point a = ring.get(i);
                Point b = ring.get((i + 1) % ring.size());
                inside ^= (a.y() > point.y()) != (b.y() > point.y())
                        && point.x() < a.x() + (point.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
            }
        }
        return inside;
    }

    /** Whether one of these zones has its name. */
    public boolean isAmong(List<org.wsn.solver.model.Zone> zones) {
        return zones.stream().anyMatch(other -> other.name().equals(name));
    }

    /** As a part of a model. */
    public org.wsn.dsl.wsn.Zone element() {
        org.wsn.dsl.wsn.Zone zone = WsnFactory.eINSTANCE.createZone();
        zone.setName(name);
        corners.forEach(corner -> zone.getCorners().add(Values.position(corner)));
        for (List<Point> ring : holes) {
            org.wsn.dsl.wsn.Hole hole = WsnFactory.eINSTANCE.createHole();
            ring.forEach(corner -> hole.getCorners().add(Values.position(corner)));
            zone.getHoles().add(hole);
        }
        return zone;
    }
}
