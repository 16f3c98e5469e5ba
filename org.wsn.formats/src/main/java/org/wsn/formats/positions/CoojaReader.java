package org.wsn.formats.positions;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.wsn.dsl.text.InputException;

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
                survey.add(new Mark(
                        mote.place(),
                        mote.textOf("id"),
                        survey.number(mote.place(), "x", axis(mote, "x")),
                        survey.number(mote.place(), "y", axis(mote, "y")),
                        OptionalDouble.of(survey.optionalNumber(mote.place(), "z", axis(mote, "z"))
                                .orElse(0))));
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
