package org.wsn.formats.positions;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.wsn.dsl.text.InputException;
import org.wsn.solver.model.Point;

/** Reads the motes and the radio range of a Cooja simulation, in its old form or its new one. */
final class CoojaReader {
    private CoojaReader() {}

    static void read(Xml root, Survey survey) throws InputException {
        // The plug-ins outside the simulation element hold window positions and lists of motes.
        for (Xml simulation : root.find("simulation")) {
            for (Xml range : simulation.find("transmitting_range")) {
                survey.range = DoubleStream.of(survey.number(range.place(), "The range", range.text()))
                        .filter(metres -> metres > 0)
                        .findFirst();
            }
            for (Xml mote : simulation.find("mote")) {
                double height = axis(mote, "z").isEmpty() ? 0 : survey.number(mote.place(), "z", axis(mote, "z"));
                Point position = new Point(
                        survey.number(mote.place(), "x", axis(mote, "x")),
                        survey.number(mote.place(), "y", axis(mote, "y")),
                        height);
                survey.add(mote.place(), mote.textOf("id"), position, Map.of());
            }
        }
    }

    private static String axis(Xml mote, String name) {
        return mote.find("pos").stream()
                .findFirst()
                .map(pos -> pos.attributes().getOrDefault(name, ""))
                .orElseGet(() -> mote.textOf(name));
    }
}
