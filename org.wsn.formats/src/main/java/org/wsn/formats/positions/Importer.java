package org.wsn.formats.positions;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.analysis.Findings;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.xmi.Xmi;
import org.wsn.formats.links.LinkImport;
import org.wsn.formats.positions.draft.FirstDraft;
import org.wsn.formats.positions.readers.Containers;
import org.wsn.formats.positions.readers.Content;
import org.wsn.formats.positions.readers.Readers;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Survey;

/**
 * Turns a file of positions into a network that solves as it stands. The steps are those of the packages below: {@code
 * readers} recognise the file and read it into a {@code survey}, with the help of {@code cells}, {@code columns} and
 * {@code frames}, and {@code draft} makes a network of that.
 */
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
        return read(path, new Source(path.toString(), options, false));
    }

    /** The same, with the columns as they were recognised even if the import then fails. */
    public static Preview preview(Path path, ImportOptions options) {
        Source source = new Source(path.toString(), options, false);
        try {
            Result result = read(path, source);
            return new Preview(source.columns(), Optional.of(result), Optional.empty());
        } catch (InputException e) {
            return new Preview(source.columns(), Optional.empty(), Optional.of(String.valueOf(e.getMessage())));
        }
    }

    private static Result read(Path path, Source source) throws InputException {
        Within.restrict(source, Optional.empty());
        Content content = Containers.open(path, source);
        if (content instanceof Content.Text text && Xmi.recognises(text.text())) {
            return result(fromXmi(text.text(), source), source);
        }
        Survey survey;
        try {
            survey = Readers.read(path, content, source);
        } catch (InputException refusal) {
            throw LinkImport.recognises(content, source)
                    ? source.fault(
                            "",
                            "This is a table of links. Import the positions first, and then add it to that network with --into.")
                    : refusal;
        }
        if (survey.marks().isEmpty()) {
            throw source.fault(
                    "",
                    "The file holds no points. "
                            + source.notes.stream().map(note -> note + " ").collect(joining())
                            + (survey.outlines().isEmpty()
                                    ? "Export the sensors as points and try again."
                                    : "To add its polygons to a network as zones, use --into."));
        }
        return result(FirstDraft.of(String.valueOf(path.getFileName()), survey, source), source);
    }

    private static Result result(String text, Source source) throws InputException {
        Analysis analysis = Wsn.analyse(text, Optional.of(source.options.folder()), Evaluation.PATIENCE);
        Model model = analysis.model()
                .orElseThrow(
                        () -> source.fault("", analysis.blocker().orElseThrow().message()));
        return new Result(text, model, List.copyOf(source.notes), List.copyOf(source.warnings));
    }

    /** XMI holds a whole network, so nothing is assumed and nothing can be chosen. */
    private static String fromXmi(String xmi, Source source) throws InputException {
        if (!source.options.equals(ImportOptions.DETECT.in(source.options.folder()))) {
            throw source.fault(
                    "", "This XMI holds a whole network, so it takes no options. Leave them out, and edit the result.");
        }
        Findings findings = Xmi.analyse(xmi, Optional.of(source.options.folder()), Duration.ZERO);
        Optional<Diagnostic> fault = findings.blocker();
        if (fault.isPresent()) {
            throw source.fault(
                    ":" + (new Lines(xmi).line(fault.get().span().start()) + 1),
                    fault.get().message());
        }
        return ModelToText.file(findings.root().orElseThrow(), List.of());
    }
}
