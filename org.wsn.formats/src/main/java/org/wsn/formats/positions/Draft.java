package org.wsn.formats.positions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.LatLon;
import org.wsn.dsl.units.Key;
import org.wsn.solver.model.Point;

/**
 * A network that is about to be written as text.
 *
 * @param comments the lines above it
 * @param radio the settings of its radio block
 * @param mission the settings of its one mission
 */
record Draft(
        String name,
        List<String> comments,
        Optional<Field> field,
        Optional<LatLon> origin,
        Point base,
        List<String> radio,
        List<Node> nodes,
        List<String> mission) {
    /** A sensor, with its own energy and rate in SI units. */
    record Node(String id, Point position, Map<Key, Double> settings) {}
}
