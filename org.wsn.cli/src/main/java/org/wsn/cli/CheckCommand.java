package org.wsn.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.validation.core.Evaluation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wsn check}. */
@Command(
        name = "check",
        description = "Report errors and warnings, those of tours included. Prints nothing for a clean file.",
        footer = "  wsn check meadow.wsn orchard.wsn")
final class CheckCommand extends FilesCommand {
    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Values.Time.class,
            description = "For the checks of batteries in each file (default 3s).")
    Duration timeLimit = Evaluation.PATIENCE;

    @Option(names = "--json", description = "Print the findings, and the figures of each written tour, as JSON.")
    boolean json;

    private final JsonArray files = new JsonArray();

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Duration patience() {
        return timeLimit;
    }

    @Override
    boolean treat(Input input) {
        List<Diagnostic> diagnostics = input.findings().diagnostics();
        if (json) {
            files.add(json(input));
        } else {
            input.print(diagnostics, terminal.err);
        }
        return diagnostics.stream().noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }

    @Override
    public Integer call() {
        int code = super.call();
        if (json) {
            JsonObject root = new JsonObject();
            root.add("files", files);
            terminal.out.println(Json.of(root));
        }
        return code;
    }

    private static JsonObject json(Input input) {
        String text = input.findings().text();
        Lines lines = new Lines(text);
        JsonObject file = new JsonObject();
        file.addProperty("file", input.file().path().toString());
        file.add(
                "diagnostics", Json.list(input.findings().diagnostics().stream().map(found -> {
                    int line = lines.line(found.span().start());
                    JsonObject entry = new JsonObject();
                    entry.addProperty("line", line + 1);
                    entry.addProperty(
                            "column",
                            text.codePointCount(
                                            lines.span(line).start(),
                                            found.span().start())
                                    + 1);
                    entry.addProperty("severity", found.severity().word());
                    entry.addProperty("code", found.code().id());
                    entry.addProperty("message", found.message());
                    return entry;
                })));
        file.add(
                "missions",
                Json.list(input.findings().model().stream()
                        .flatMap(model -> model.missions().stream())
                        .map(mission -> {
                            JsonObject entry = new JsonObject();
                            entry.addProperty("name", mission.name());
                            entry.addProperty(
                                    "status",
                                    mission.written().map(Itinerary::status).orElse(null));
                            entry.addProperty(
                                    "lifetime_s",
                                    mission.written().map(Itinerary::lifetime).orElse(null));
                            entry.addProperty(
                                    "length_m",
                                    mission.written()
                                            .map(tour -> tour.audit().length())
                                            .orElse(null));
                            return entry;
                        })));
        return file;
    }
}
