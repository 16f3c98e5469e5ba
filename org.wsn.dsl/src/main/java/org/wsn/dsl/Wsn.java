package org.wsn.dsl;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.wsn.dsl.analysis.Analyser;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.validation.ModelValidator;
import org.wsn.dsl.validation.core.Evaluation;

/** Reads the text of a {@code .wsn} file. Thread-safe. */
public final class Wsn {
    private static final Injector INJECTOR = LeanModule.injector();

    private static final Duration GLANCE = Duration.ofMillis(40);

    static {
        // Where nobody has configured log4j, it complains on every run about the parser's trace messages.
        if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
            Logger.getLogger("org.eclipse.xtext").setLevel(Level.OFF);
        }
    }

    private Wsn() {}

    /** Parses and validates a text. It never throws: every fault becomes a diagnostic. */
    public static Analysis analyse(String text) {
        return analyse(text, Evaluation.PATIENCE);
    }

    /** The same with another limit on the checks of batteries, which need a forwarding tree for each stop. */
    public static Analysis analyse(String text, Duration patience) {
        return analyse(text, Optional.empty(), patience);
    }

    /** The same for the text of a file in a folder, where its raster is. */
    public static Analysis analyse(String text, Optional<Path> folder, Duration patience) {
        return INJECTOR.getInstance(Analyser.class).analyse(text, folder, patience, () -> false);
    }

    /** The same for a file. */
    public static Analysis analyse(SourceFile file) {
        return analyse(file.text(), file.folder(), Evaluation.PATIENCE);
    }

    /**
     * The same for an editor. If some checks take long, it first hands over what the quick ones have found.
     *
     * @return nothing if {@code cancelled} ends the slow checks
     */
    public static Optional<Analysis> analyseInSteps(
            String text, Optional<Path> folder, Consumer<List<Diagnostic>> early, BooleanSupplier cancelled) {
        Analysis quick = analyse(text, folder, GLANCE);
        if (!quick.isCutShort()) {
            return Optional.of(quick);
        }
        early.accept(quick.diagnostics().stream()
                .filter(found -> found.code() != Code.UNCHECKED)
                .toList());
        return Optional.of(text)
                .filter(wanted -> !cancelled.getAsBoolean())
                .map(wanted ->
                        INJECTOR.getInstance(Analyser.class).analyse(wanted, folder, Evaluation.PATIENCE, cancelled))
                .filter(whole -> !cancelled.getAsBoolean());
    }

    /** The checks. {@link WsnStandaloneSetup} registers them with EMF. */
    public static ModelValidator validator() {
        return INJECTOR.getInstance(ModelValidator.class);
    }

    /** Only the tokens and the structure, which is much quicker and enough for colouring and completion. */
    public static Syntax scan(String text) {
        return INJECTOR.getInstance(Analyser.class).scan(text);
    }
}
