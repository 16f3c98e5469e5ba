package org.wsn.formats.positions;

import java.util.List;
import java.util.Optional;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.LatLon;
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
        List<Survey.Entry> nodes,
        List<String> mission) {}
