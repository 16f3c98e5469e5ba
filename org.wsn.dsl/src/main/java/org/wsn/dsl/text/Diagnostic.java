package org.wsn.dsl.text;

import java.util.List;

/** Something to tell the user about a place in the text: what is wrong, with the numbers, and what to do. */
public record Diagnostic(Code code, Span span, String message, List<Fix> fixes) {
    public Diagnostic {
        fixes = List.copyOf(fixes);
    }

    public static Diagnostic of(Code code, Span span, String message, Fix... fixes) {
        return new Diagnostic(code, span, message, List.of(fixes));
    }

    public Severity severity() {
        return code.severity();
    }
}
