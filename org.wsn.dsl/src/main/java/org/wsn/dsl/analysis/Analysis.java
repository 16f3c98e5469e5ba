package org.wsn.dsl.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.text.Span;

/** A text with its diagnostics and its meaning. Immutable. */
public final class Analysis {
    private final Syntax syntax;
    private final Optional<Model> model;
    private final List<Diagnostic> diagnostics;
    private final Optional<Diagnostic> blocker;

    /** {@code solvable} is false where the syntax errors may reach beyond the tours that hold them. */
    Analysis(Syntax syntax, Optional<Model> model, List<Diagnostic> diagnostics, boolean solvable) {
        this.syntax = syntax;
        this.model = model;
        this.diagnostics = diagnostics.stream()
                .distinct()
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().start()))
                .toList();
        List<Span> tours = syntax.tours().stream().map(Item::span).toList();
        blocker = this.diagnostics.stream()
                .filter(diagnostic -> diagnostic.severity() == Severity.ERROR
                        && tours.stream().noneMatch(tour -> tour.contains(diagnostic.span())))
                .findFirst()
                .or(() -> diagnostics.stream().filter(error -> !solvable).findFirst());
    }

    public String text() {
        return syntax.text();
    }

    public Syntax syntax() {
        return syntax;
    }

    /** In the order of the text. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The first error that prevents solving. An error inside a tour block does not. */
    public Optional<Diagnostic> blocker() {
        return blocker;
    }

    /** The model if nothing prevents solving it. */
    public Optional<Model> model() {
        return model.filter(whole -> blocker.isEmpty());
    }

    /** As much of the model as could be read, with defaults in the place of faulty values. It is only for drawing. */
    public Optional<Model> sketch() {
        return model;
    }
}
