package org.wsn.dsl;

import com.google.inject.Injector;
import org.wsn.dsl.analysis.Analyser;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.syntax.Syntax;

/** Reads the text of a {@code .wsn} file. Thread-safe. */
public final class Wsn {
    private static final Injector INJECTOR = new WsnStandaloneSetup().createInjectorAndDoEMFRegistration();

    private Wsn() {}

    /** Parses and validates a text. It never throws: every fault becomes a diagnostic. */
    public static Analysis analyse(String text) {
        return INJECTOR.getInstance(Analyser.class).analyse(text);
    }

    /** Only the tokens and the structure, which is much quicker and enough for colouring and completion. */
    public static Syntax scan(String text) {
        return INJECTOR.getInstance(Analyser.class).scan(text);
    }
}
