package org.wsn.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Findings;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.xmi.Xmi;

/** A network file, text or XMI, named on the command line, read and analysed. */
record Input(SourceFile file, Findings findings) {
    private static final int EXCERPT = 100;

    static Input read(Path path) throws InputException {
        return read(path, Evaluation.PATIENCE);
    }

    static Input read(Path path, Duration patience) throws InputException {
        SourceFile file = SourceFile.read(path);
        return new Input(
                file,
                Xmi.recognises(file.text())
                                || path.toString().toLowerCase(Locale.ROOT).endsWith(".xmi")
                        ? Xmi.analyse(file.text(), file.folder(), patience)
                        : Wsn.analyse(file.text(), file.folder(), patience));
    }

    /** The model, after printing what is wrong with it. Faults in tours are left out: solving replaces those. */
    Model model(Terminal terminal) throws InputException {

        print(
                findings.diagnostics().stream()
                        .filter(diagnostic -> diagnostic.severity() != Severity.NOTE)
                        .filter(diagnostic -> findings.blocker().equals(Optional.of(diagnostic))
                                || findings.tourAround(diagnostic).isEmpty())
                        .toList(),
                terminal.err);
        return findings.model()
                .orElseThrow(() -> new InputException(file.path() + " has errors. Correct them and try again."));
    }

    /** The named mission, or all of them. */
    List<MissionModel> missions(Model model, @Nullable String name) throws InputException {
        if (name == null) {
            return model.missions();
        }
        Optional<String> refusal = findings.whyLeftOut(name);
        if (refusal.isPresent()) {
            throw new InputException(refusal.get());
        }
        return List.of(model.mission(Names.read(Names.write(name)))
                .orElseThrow(() -> new InputException(file.path() + " has no mission called " + Names.show(name)
                        + ". Choose " + choices(model) + ".")));
    }

    /** The named mission, or else the first, which is said if there are several. */
    MissionModel mission(Model model, @Nullable String name, Terminal terminal) throws InputException {
        List<MissionModel> missions = missions(model, name);
        if (missions.size() > 1) {
            terminal.err.println("note: Using mission "
                    + Names.show(missions.get(0).name()) + ". --mission chooses " + choices(model) + ".");
        }
        return missions.get(0);
    }

    private static String choices(Model model) {
        return Names.list(
                model.missions().stream()
                        .map(mission -> Names.show(mission.name()))
                        .toList(),
                "or",
                10);
    }

    /** Prints diagnostics as FILE:LINE:COLUMN: severity: text, each with its line and carets. */
    void print(List<Diagnostic> diagnostics, PrintWriter writer) {

        String text = findings.text();
        Lines lines = new Lines(text);
        for (Diagnostic diagnostic : diagnostics) {
            int start = diagnostic.span().start();
            Span line = lines.span(lines.line(start));
            writer.println(
                    file.path() + ":" + (lines.line(start) + 1) + ":" + (text.codePointCount(line.start(), start) + 1)
                            + ": " + diagnostic.severity().word() + ": " + diagnostic.message() + " ["
                            + diagnostic.code().id() + "]");
            int from = Math.max(line.start(), start - EXCERPT);
            int to = Math.max(start, Math.min(line.end(), start + EXCERPT));
            String lead = text.substring(from, start)
                    .codePoints()
                    .mapToObj(point -> point == '\t' ? "\t" : " ".repeat(TextTable.width(Character.toString(point))))
                    .collect(joining());
            writer.println("  " + text.substring(from, to).replaceAll("[\\p{Cc}&&[^\\t]]", "?"));
            writer.println("  " + lead
                    + "^"
                            .repeat(Math.max(
                                    1,
                                    TextTable.width(text.substring(
                                            start,
                                            Math.min(to, diagnostic.span().end()))))));
        }
    }
}
