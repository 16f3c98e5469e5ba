package org.wsn.formats.positions;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.analysis.Findings;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.validation.Evaluation;
import org.wsn.dsl.xmi.Xmi;

/** Turns a file of positions into a network that solves as it stands. The format is recognised by its content. */
public final class Importer {
    private Importer() {}

    /**
     * An imported network.
     *
     * @param text a valid {@code .wsn} file
     * @param notes what was assumed or left out; the text says so too
     * @param warnings what may make its results meaningless
     */
    public record Result(String text, Model model, List<String> notes, List<String> warnings) {
        public int sensors() {
            return model.network().size();
        }
    }

    public static Result read(Path path, ImportOptions options) throws InputException {
        return read(path, new Survey(path.toString(), options));
    }

    /** The same, with the columns as they were recognised even if the import then fails. */
    public static Preview preview(Path path, ImportOptions options) {
        Survey survey = new Survey(path.toString(), options);
        try {
            Result result = read(path, survey);
            return new Preview(survey.columns, Optional.of(result), Optional.empty());
        } catch (InputException e) {
            return new Preview(survey.columns, Optional.empty(), Optional.of(String.valueOf(e.getMessage())));
        }
    }

    private static Result read(Path path, Survey survey) throws InputException {
        Optional<String> xmi = gather(path, survey);
        if (xmi.isPresent()) {
            return result(fromXmi(xmi.get(), survey), survey);
        }
        if (survey.marks.isEmpty()) {
            throw survey.fault(
                    "",
                    "The file holds no points. "
                            + survey.notes.stream().map(note -> note + " ").collect(joining())
                            + (survey.outlines.isEmpty()
                                    ? "Export the sensors as points and try again."
                                    : "To add its polygons to a network as zones, use --into."));
        }
        return result(FirstDraft.of(String.valueOf(path.getFileName()), survey), survey);
    }

    /** Fills the survey, or returns the text of a file that is XMI. */
    static Optional<String> gather(Path path, Survey survey) throws InputException {
        byte[] bytes = SourceFile.bytes(path);
        Optional<byte[]> content = Containers.isZip(bytes) ? Containers.open(path, bytes, survey) : Optional.of(bytes);
        if (content.isPresent() && !GisReader.read(path, content.get(), survey)) {
            Containers.refuseForeign(path, content.get(), survey);
            SourceFile file = SourceFile.of(path, content.get());
            if (Xmi.recognises(file.text())) {
                return Optional.of(file.text());
            }
            file.doubt().ifPresent(survey.notes::add);
            if (Fences.isPointList(path, file.text())) {
                Fences.readPointList(path, file.text(), survey);
            } else {
                readText(file.text(), survey);
            }
        }
        if (survey.options.crs().isPresent() && !survey.degrees) {
            // The simulators' formats have no system of their own.
            List<Mark> plane = List.copyOf(survey.marks);
            survey.marks.clear();
            for (Mark mark : plane) {
                survey.add(mark, survey.system(survey.options.crs().getAsInt()));
            }
            List<Outline> flat = List.copyOf(survey.outlines);
            survey.outlines.clear();
            for (Outline outline : flat) {
                survey.add(outline, survey.system(OptionalInt.empty()));
            }
        }
        return Optional.empty();
    }

    private static Result result(String text, Survey survey) throws InputException {
        Analysis analysis = Wsn.analyse(text, Optional.of(survey.options.folder()), Evaluation.PATIENCE);
        Model model = analysis.model()
                .orElseThrow(
                        () -> survey.fault("", analysis.blocker().orElseThrow().message()));
        return new Result(text, model, List.copyOf(survey.notes), List.copyOf(survey.warnings));
    }

    /** XMI holds a whole network, so nothing is assumed and nothing can be chosen. */
    private static String fromXmi(String xmi, Survey survey) throws InputException {
        if (!survey.options.equals(ImportOptions.DETECT.in(survey.options.folder()))) {
            throw survey.fault(
                    "", "This XMI holds a whole network, so it takes no options. Leave them out, and edit the result.");
        }
        Findings findings = Xmi.analyse(xmi, Optional.of(survey.options.folder()), Duration.ZERO);
        Optional<Diagnostic> fault = findings.blocker();
        if (fault.isPresent()) {
            throw survey.fault(
                    ":" + (new Lines(xmi).line(fault.get().span().start()) + 1),
                    fault.get().message());
        }
        return ModelToText.file(findings.root().orElseThrow(), List.of());
    }

    private static void readText(String text, Survey survey) throws InputException {
        String start = text.stripLeading();
        if (start.startsWith("{") || start.matches("(?s)\\[\\s*[{\\[].*")) {
            JsonPoints.read(text, survey);
        } else if (start.matches("(?s)<([?!]|(\\w+:)?(kml|simconf|Document|Folder|gpx|html)\\b).*")) {
            readXml(Xml.parse(text, survey), survey);
        } else if (MissionItems.recognises(text)) {
            MissionItems.read(text, survey);
        } else if (TsplibReader.recognises(text)) {
            TsplibReader.read(text, survey);
        } else if (SimulatorReader.isNs2(text)) {
            SimulatorReader.readNs2(text, survey);
        } else if (SimulatorReader.isOmnet(text)) {
            SimulatorReader.readOmnet(text, survey);
        } else if (start.matches("(?s)(//[^\\n]*+\\s*+){0,200}+network\\s[^\\n{]*+\\s*+\\{.*")) {
            throw survey.fault("", "This is a network already. Open it, or run 'wsn solve' on it.");
        } else {
            Table table = Cells.split(text, survey);
            if (survey.options.columns().isBlank() && SimulatorReader.isCooja(table)) {
                SimulatorReader.readCooja(table, survey);
            } else if (!GisReader.readPolygons(table, survey)) {
                TableReader.read(table, survey);
            }
        }
    }

    private static void readXml(Xml root, Survey survey) throws InputException {
        switch (root.name()) {
            case "simconf" -> CoojaReader.read(root, survey);
            case "kml", "Document", "Folder" -> KmlReader.read(root, survey);
            case "gpx" -> GpxReader.read(root, survey);
            default ->
                throw survey.fault(
                        root.place(),
                        "This XML file starts with " + Names.show(root.name())
                                + ", so it is not KML, GPX or a Cooja simulation. Convert it to one of them or to a table.");
        }
    }
}
