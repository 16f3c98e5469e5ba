package org.wsn.dsl.analysis;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.scoping.Linking;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Patch;
import org.wsn.dsl.syntax.Repeats;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.validation.ModelValidator;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Network;

/** Takes a text through scanning, Xtext's parser, linking and validation. Thread-safe. */
@Singleton
public class Analyser {
    private final Syntax.Scanner scanner;
    private final IParser parser;
    private final ModelValidator validator;

    @Inject
    public Analyser(IGrammarAccess grammar, IParser parser, ModelValidator validator) {
        this.validator = validator;
        scanner = new Syntax.Scanner(grammar.getGrammar());
        this.parser = parser;
    }

    public Syntax scan(String text) {
        return scanner.scan(text);
    }

    /**
     * Analyses the text of a file in a folder. The checks that need forwarding trees end when the patience does, or
     * {@code cancelled} says so.
     */
    public Analysis analyse(String text, Optional<Path> folder, Duration patience, BooleanSupplier cancelled) {
        Syntax syntax = scan(text);
        List<Diagnostic> diagnostics = new ArrayList<>(syntax.errors());
        requireAtMost(syntax.all("node"), Model.MAX_SENSORS, "sensors", diagnostics);
        requireAtMost(syntax.all("mission"), Model.MAX_MISSIONS, "missions", diagnostics);
        requireAtMost(syntax.all("site"), Model.MAX_SENSORS, "sites", diagnostics);
        requireAtMost(syntax.all("link"), Model.MAX_LINKS, "links", diagnostics);
        requireAtMost(
                syntax.all("zone").stream()
                        .flatMap(zone -> zone.corners().stream())
                        .toList(),
                Model.MAX_CORNERS,
                "corners of zones",
                diagnostics);
        if (diagnostics.size() > syntax.errors().size() || syntax.network().isEmpty()) {
            return new Analysis(syntax, folder, diagnostics);
        }
        List<Span> broken = syntax.tours().stream()
                .map(Item::span)
                .filter(tour -> diagnostics.stream().anyMatch(error -> tour.contains(error.span())))
                .toList();
        // A broken tour must not prevent solving, so unless its mending is evident it is parsed as an empty one.
        List<Edit> emptied = broken.stream()
                .filter(tour -> isWhole(tour.in(text)) && !isEvident(syntax, tour))
                .map(tour -> new Edit(tour, "tour{" + " ".repeat(tour.length() - "tour{}".length()) + "}"))
                .toList();
        Syntax rest = emptied.isEmpty() ? syntax : scan(Edit.apply(text, emptied));
        Mended mended = new Mended(rest);
        Syntax whole = rest.errors().isEmpty() ? rest : scan(mended.text);
        if (!whole.errors().isEmpty()) {
            return new Analysis(syntax, folder, diagnostics);
        }
        // Of two settings the first counts, and the emptied tours are none.
        List<Item> repeats = Repeats.in(whole.network().orElseThrow());
        Predicate<Span> unread = tour -> emptied.stream()
                .anyMatch(edit -> edit.span().start() == mended.original(tour).start());
        Network root = parse(blanked(
                mended.text,
                Stream.concat(
                        Stream.concat(repeats.stream(), whole.all("link").stream())
                                .map(Item::span),
                        whole.tours().stream().map(Item::span).filter(unread))));
        LinkLines.read(whole.all("link"), root);
        Linking.resolve(root);
        Evaluation evaluation = new Evaluation(root, folder, patience, cancelled);
        ModelText places = new ModelText(whole);
        Stream.concat(
                        repeats.stream()
                                .limit(Evaluation.MOST_OF_A_KIND)
                                .map(repeat -> Repeats.diagnostic(repeat, mended.text)),
                        validator.findings(evaluation).stream().map(places::diagnostic))
                .forEach(found -> mended.restore(found).ifPresent(diagnostics::add));
        boolean confined = mended.isFaithful()
                && broken.stream().allMatch(tour -> isWhole(tour.in(text)))
                && rest.errors().stream()
                        .allMatch(error -> broken.stream().anyMatch(tour -> tour.contains(error.span())));
        return new Analysis(
                syntax,
                Optional.of(root).filter(all -> syntax.errors().isEmpty() && repeats.isEmpty()),
                evaluation
                        .model(tour -> !broken.contains(mended.original(places.span(Where.of(tour)))))
                        .filter(model -> mended.isFaithful()),
                diagnostics,
                confined,
                folder,
                evaluation);
    }

    /** A text with spaces in the place of some spans, which may overlap. */
    private static String blanked(String text, Stream<Span> spans) {
        char[] characters = text.toCharArray();
        spans.forEach(span -> Arrays.fill(characters, span.start(), span.end(), ' '));
        return new String(characters);
    }

    private static boolean isEvident(Syntax syntax, Span tour) {
        return syntax.doubtfulCommas().stream().noneMatch(tour::contains)
                && syntax.patches().stream()
                        .filter(patch -> tour.touches(patch.edit().span().start()))
                        .allMatch(patch -> patch.doubt() == Patch.Doubt.NONE
                                && !patch.edit().text().contains("}"));
    }

    /** Whether it is certain where a tour block starts and ends, so that replacing it can lose nothing else. */
    private boolean isWhole(String tour) {
        List<String> braces = scan(tour).tokens().stream()
                .map(Token::text)
                .filter(word -> word.equals("{") || word.equals("}"))
                .toList();
        return tour.startsWith("tour") && tour.endsWith("}") && braces.equals(List.of("{", "}"));
    }

    private static void requireAtMost(List<Item> items, int limit, String kind, List<Diagnostic> diagnostics) {
        if (items.size() > limit) {
            diagnostics.add(Diagnostic.of(
                    Code.TOO_LARGE,
                    items.get(limit).headline(),
                    "The file has " + items.size() + " " + kind + ", but the limit is " + limit + ". Split it."));
        }
    }

    private Network parse(String text) {
        IParseResult result = parser.parse(new StringReader(text));
        if (result.hasSyntaxErrors()) {
            throw new IllegalStateException("The parser rejects what the automaton accepts: "
                    + result.getSyntaxErrors().iterator().next().getSyntaxErrorMessage());
        }
        Network root = (Network) result.getRootASTElement();
        return root;
    }
}
