package org.wsn.formats.positions.readers;

import java.nio.file.Path;
import java.util.Optional;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Survey;

/** Recognises a format by its content, and hands it to its reader. */
public final class Readers {
    private Readers() {}

    public static Survey read(Path path, Content content, Source source) throws InputException {
        Survey survey;
        if (content instanceof Content.Text text) {
            survey = Fences.isPointList(path, text.text())
                    ? Fences.readPointList(path, text.text(), source)
                    : readText(text.text(), source);
        } else {
            survey = content instanceof Content.Sheet sheet
                    ? readTable(sheet.table(), source)
                    : ((Content.Layer) content).survey();
        }
        return survey.placed(source).withHeightsSettled(source);
    }

    private static Survey readText(String text, Source source) throws InputException {
        String start = text.stripLeading();
        if (start.startsWith("{") || start.matches("(?s)\\[\\s*[{\\[].*")) {
            return JsonPoints.read(text, source);
        } else if (start.matches("(?s)<([?!]|(\\w+:)?(kml|simconf|Document|Folder|gpx|html)\\b).*")) {
            return readXml(Xml.parse(text, source), source);
        } else if (MissionItems.recognises(text)) {
            return MissionItems.read(text, source);
        } else if (TsplibReader.recognises(text)) {
            return TsplibReader.read(text, source);
        } else if (SimulatorReader.isNs2(text)) {
            return SimulatorReader.readNs2(text, source);
        } else if (SimulatorReader.isOmnet(text)) {
            return SimulatorReader.readOmnet(text, source);
        } else if (start.matches("(?s)(//[^\\n]*+\\s*+){0,200}+network\\s[^\\n{]*+\\s*+\\{.*")) {
            throw source.fault("", "This is a network already. Open it, or run 'wsn solve' on it.");
        }
        return readTable(Separators.split(text, source), source);
    }

    private static Survey readTable(Table table, Source source) throws InputException {
        if (source.options.columns().isBlank() && SimulatorReader.isCooja(table)) {
            return SimulatorReader.readCooja(table, source);
        }
        Optional<Survey> polygons = GisReader.readPolygons(table, source);
        return polygons.isPresent() ? polygons.get() : TableReader.read(table, source);
    }

    private static Survey readXml(Xml root, Source source) throws InputException {
        return switch (root.name()) {
            case "simconf" -> CoojaReader.read(root, source);
            case "kml", "Document", "Folder" -> KmlReader.read(root, source);
            case "gpx" -> GpxReader.read(root, source);
            default ->
                throw source.fault(
                        root.place(),
                        "This XML file starts with " + Names.show(root.name())
                                + ", so it is not KML, GPX or a Cooja simulation. Convert it to one of them or to a table.");
        };
    }
}
