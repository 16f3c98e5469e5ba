package org.wsn.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsn.dsl.meta.Chip;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.syntax.State;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Unit;

/** Offers what the grammar allows at the caret and is not there yet. */
public final class Completion {

    private static final int LONGEST_WORD = 200;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d._]{2}");
    private static final Pattern NEXT_WORD = Pattern.compile("[ \\t]*+([^\\s}]{1,20})");

    private final Syntax syntax;
    private final Span typed;
    private final Syntax before;

    private Completion(Syntax syntax, int offset) {
        this.syntax = syntax;
        String text = syntax.text();
        int start = offset;
        while (start > Math.max(0, offset - LONGEST_WORD)
                && (Character.isLetterOrDigit(text.charAt(start - 1))
                        || "_/^\"".indexOf(text.charAt(start - 1)) >= 0)) {
            start--;
        }
        while (start < offset && Character.isDigit(text.charAt(start))) {
            start++;
        }
        typed = new Span(start, offset);
        before = syntax.upTo(start);
    }

    public static List<Proposal> at(Syntax syntax, int offset) {
        boolean inComment = syntax.tokenAt(offset)
                .filter(token ->
                        token.role() == Role.COMMENT && offset > token.span().start())
                .isPresent();
        // Editors ask as the user types, also within a number or word, where any completion would corrupt it.
        boolean inWord = offset > 0
                && WORD.matcher(syntax.text())
                        .region(offset - 1, syntax.text().length())
                        .lookingAt();
        return inComment || inWord ? List.of() : new Completion(syntax, offset).proposals();
    }

    private List<Proposal> proposals() {
        State state = before.end();
        Stream<Proposal> all =
                state.role() == Role.NUMBER && state.following().stream().anyMatch(next -> next.role() == Role.UNIT)
                        ? units()
                        : state.following().stream().flatMap(this::proposals);
        String prefix = typed.in(syntax.text()).replace("\"", "").toLowerCase(Locale.ROOT);
        return all.filter(proposal -> proposal.label().toLowerCase(Locale.ROOT).startsWith(prefix))
                .distinct()
                .toList();
    }

    private Stream<Proposal> proposals(State next) {
        if (next.role() == Role.STOP) {
            return stops();
        }
        if (next.role() == Role.ZONE_USE) {
            return zones();
        }
        if (next.role() == Role.CHIP) {
            return Chip.all().stream()
                    .map(chip -> proposal(chip.name(), Role.CHIP, chip.purpose() + ": " + chip.summary(), chip.name()));
        }
        if (next.symbol().equals("(")
                && before.end().following().stream().anyMatch(other -> other.role() == Role.STOP)) {
            return Stream.empty();
        }
        if (next.symbol().equals("(") || next.symbol().equals("{")) {
            return Stream.of(
                    proposal(next.symbol(), Role.SIGN, "", next.symbol().equals("(") ? "([0, 0])" : "{\n\t[]\n}"));
        }
        if (next.role() != Role.KEYWORD) {
            return Stream.empty();
        }
        String word = next.symbol();
        if (!next.startsItem()) {
            boolean optional = before.end().following().stream().anyMatch(State::startsItem);
            return optional && !lastIsCharge() && !word.equals("back")
                    ? Stream.empty()
                    : Stream.of(proposal(word, Role.KEYWORD, "", word));
        }
        boolean used = !next.isRepeatable()
                && siblings(next.scope()).stream()
                        .anyMatch(item -> item.keyword().equals(word));
        // What Solve records about a tour is not for typing.
        boolean recorded = next.scope().equals("tour") && !word.equals("stop");
        return used || recorded
                ? Stream.empty()
                : Stream.of(proposal(
                        word,
                        Role.KEYWORD,
                        Vocabulary.meaning(word).orElse(""),
                        Vocabulary.template(word)
                                .replace("[patrol]", "[" + MissionEdits.unusedName(syntax, "patrol") + "]")));
    }

    private Stream<Proposal> zones() {
        Stream<Proposal> named = names(
                syntax.all("zone").stream(),
                siblings("mission").stream()
                        .filter(item -> Set.of("avoid", "within").contains(item.keyword())));
        boolean all = before.end().symbol().equals("avoid")
                && syntax.all("zone").size() > 1
                && !Placements.zoneNames(syntax).contains(Names.ALL);
        return Stream.concat(
                named,
                all
                        ? Stream.of(proposal(
                                Names.ALL, Role.KEYWORD, "Every zone that no within of this mission names.", Names.ALL))
                        : Stream.empty());
    }

    private boolean lastIsCharge() {
        Token last = before.tokens().get(before.tokens().size() - 1);
        return Unit.parse(last.text())
                .filter(unit -> unit.dimension() == Dimension.CHARGE)
                .isPresent();
    }

    /** The other items of the block or node that the caret is in. */
    private List<Item> siblings(String scope) {
        return syntax.network().stream()
                .flatMap(Item::flatten)
                .filter(item -> item.keyword().equals(scope) && item.span().start() < typed.start())
                .reduce((earlier, later) -> later)
                .map(Item::children)
                .orElse(List.of())
                .stream()
                .filter(item -> !item.tokens().get(0).span().touches(typed.end()) || typed.length() == 0)
                .toList();
    }

    private Stream<Proposal> units() {
        Matcher next = NEXT_WORD
                .matcher(syntax.text())
                .region(typed.end(), syntax.text().length());
        if (next.lookingAt() && Unit.parse(next.group(1)).isPresent()) {
            return Stream.empty();
        }
        List<Token> tokens = before.tokens().stream()
                .filter(token -> token.role() != Role.COMMENT)
                .toList();
        String word = tokens.get(tokens.size() - 2).text();
        Dimension dimension = isIn("link")
                ? Dimension.SHARE
                : isIn("routes")
                        ? Dimension.DATA_RATE
                        : Setting.named(word).flatMap(Setting::dimension).orElse(Dimension.VOLTAGE);
        String space = tokens.get(tokens.size() - 1).span().end() == typed.start() ? " " : "";
        List<Dimension> dimensions = word.equals("energy")
                ? List.of(dimension, Dimension.CHARGE)
                : Stream.concat(Setting.named(word).flatMap(Setting::alternative).stream(), Stream.of(dimension))
                        .toList();
        return dimensions.stream()
                .flatMap(each -> (typed.length() == 0 ? each.usualUnits() : Unit.spellings(each))
                        .stream()
                                .map(unit -> proposal(
                                        unit,
                                        Role.UNIT,
                                        each.phrase(),
                                        space + unit + (each == Dimension.CHARGE ? " at [3] V" : ""))));
    }

    private Stream<Proposal> stops() {
        if (isIn("link")) {
            return names(syntax.all("node").stream(), Stream.empty());
        }
        // A route may name any sensor, as often as it likes.
        boolean route = isIn("routes");
        return names(
                Stream.concat(syntax.all("node").stream(), syntax.all("site").stream())
                        .filter(node -> route || node.all("noStop").isEmpty()),
                route ? Stream.empty() : siblings("tour").stream());
    }

    /** Whether the last token before the caret is in an item with this keyword. */
    private boolean isIn(String keyword) {
        return before
                .itemsAt(before.tokens().get(before.tokens().size() - 1).span().end())
                .stream()
                .anyMatch(item -> item.keyword().equals(keyword));
    }

    /** The names of some declarations, but for those that other items already use. */
    private Stream<Proposal> names(Stream<Item> declarations, Stream<Item> users) {
        Set<String> used = users.flatMap(user -> user.name().stream())
                .filter(token ->
                        token.span().end() < typed.start() || token.span().start() > typed.end())
                .map(token -> Names.read(token.text()))
                .collect(Collectors.toSet());
        return declarations
                .flatMap(item -> item.name().stream())
                .filter(name -> !used.contains(Names.read(name.text())))
                .map(name ->
                        new Proposal(Names.read(name.text()), Role.NODE, "", new Edit(typed, name.text()), List.of()));
    }

    private Proposal proposal(String label, Role role, String detail, String template) {
        String source = syntax.text();
        String text = template.replace("\t", Formatter.indentationOf(syntax))
                .replace("\n", Lines.ending(source) + Lines.indentation(source, typed.start()));
        List<Span> fields = new ArrayList<>();
        for (int open = text.indexOf('['); open >= 0; open = text.indexOf('[', open + 1)) {
            fields.add(new Span(open - 2 * fields.size(), text.indexOf(']', open) - 2 * fields.size() - 1));
        }
        return new Proposal(
                label, role, detail, new Edit(typed, text.replace("[", "").replace("]", "")), fields);
    }
}
