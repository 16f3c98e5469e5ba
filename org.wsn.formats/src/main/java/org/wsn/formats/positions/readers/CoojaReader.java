package org.wsn.formats.positions.readers;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.formats.positions.survey.SurveyBuilder;

/** Reads the motes and the radio range of a Cooja simulation, in its old form or its new one. */
final class CoojaReader {
    private CoojaReader() {}

    static Survey read(Xml root, Source source) throws InputException {
        SurveyBuilder survey = new SurveyBuilder(source, false);
        OptionalDouble reach = OptionalDouble.empty();
        // The plug-ins outside the simulation element hold window positions and lists of motes.
        for (Xml simulation : root.find("simulation")) {
            for (Xml range : simulation.find("transmitting_range")) {
                reach = DoubleStream.of(source.number(range.place(), "The range", range.text()))
                        .filter(metres -> metres > 0)
                        .findFirst();
            }
            for (Xml mote : simulation.find("mote")) {
                survey.add(new Mark(
                        mote.place(),
                        mote.textOf("id"),
                        source.number(mote.place(), "x", axis(mote, "x")),
                        source.number(mote.place(), "y", axis(mote, "y")),
                        OptionalDouble.of(source.optionalNumber(mote.place(), "z", axis(mote, "z"))
                                .orElse(0))));
            }
        }
        return survey.build().withRange(reach);
    }

    private static String axis(Xml mote, String name) {
        return mote.find("pos").stream()
                .findFirst()
                .map(pos -> pos.attributes().getOrDefault(name, ""))
                .orElseGet(() -> mote.textOf(name));
    }
}
