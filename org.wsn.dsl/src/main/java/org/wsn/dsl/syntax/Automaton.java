package org.wsn.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * The Xtext grammar as a finite automaton, by Glushkov's construction: one state for each keyword or terminal in each
 * place where its rule is used. Unlike the generated parser it can be started anywhere and asked what comes next.
 */
final class Automaton {
    final State start = new State("", Role.SIGN, "");
    private final List<State> states = new ArrayList<>();

    /** The states with which a piece of grammar can start and end, and whether it can be left out. */
    private record Piece(List<State> first, List<State> last, boolean optional) {}

    /** Where a piece stands: in which rule, and inside the braces or node of which keyword. */
    private record Place(AbstractRule rule, String scope) {}

    Automaton(Grammar grammar) {
        AbstractRule entry = grammar.getRules().get(0);
        Piece whole = build(entry.getAlternatives(), new Place(entry, ""));
        start.next.addAll(whole.first);
        whole.first.forEach(State::markItemStart);
        whole.last.forEach(state -> state.last = true);
    }

    /** The scopes in which a keyword starts an item. */
    List<String> scopesOf(String keyword) {
        return states.stream()
                .filter(state -> state.startsItem() && state.symbol().equals(keyword))
                .map(State::scope)
                .distinct()
                .toList();
    }

    private Piece build(AbstractElement element, Place place) {
        // The choices of a repeated group are the items of its rule, and stand in the scope of the rule's first
        // keyword.
        boolean items = GrammarUtil.isMultipleCardinality(element) && !GrammarUtil.isDatatypeRule(place.rule);
        Piece piece = once(
                element,
                items
                        ? new Place(
                                place.rule,
                                GrammarUtil.containedKeywords(place.rule).get(0).getValue())
                        : place);
        if (items) {
            piece.first.forEach(State::markItemStart);
        }
        if (GrammarUtil.isMultipleCardinality(element)) {
            piece.last.forEach(state -> state.next.addAll(piece.first));
        }
        return new Piece(piece.first, piece.last, piece.optional || GrammarUtil.isOptionalCardinality(element));
    }

    private Piece once(AbstractElement element, Place place) {
        boolean inUnit = place.rule.getName().equals("Unit");
        if (element instanceof Keyword keyword) {
            Role role = Character.isLetter(keyword.getValue().charAt(0)) ? Role.KEYWORD : Role.SIGN;
            return single(keyword.getValue(), inUnit ? Role.UNIT : role, place);
        }
        if (element instanceof CrossReference) {
            return single(
                    State.NAME,
                    Set.of("Avoidance", "Boundary").contains(place.rule.getName()) ? Role.ZONE_USE : Role.STOP,
                    place);
        }
        if (element instanceof Assignment assignment) {
            Piece value = build(assignment.getTerminal(), place);
            if (GrammarUtil.isMultipleAssignment(assignment)) {
                value.first.forEach(State::markRepeatable);
            }
            return value;
        }
        if (element instanceof EnumLiteralDeclaration literal) {
            return build(literal.getLiteral(), place);
        }
        if (element instanceof RuleCall call) {
            AbstractRule rule = call.getRule();
            if (rule.getName().equals(State.NAME)) {
                return single(State.NAME, nameIn(place.rule), place);
            }
            Role role = rule.getName().equals("NUMBER") ? Role.NUMBER : Role.TEXT;
            return rule instanceof TerminalRule
                    ? single(rule.getName(), inUnit ? Role.UNIT : role, place)
                    : build(rule.getAlternatives(), new Place(rule, place.scope));
        }
        if (element instanceof CompoundElement compound) {
            return compound.getElements().stream()
                    .map(part -> build(part, place))
                    .reduce(compound instanceof Alternatives ? Automaton::either : Automaton::then)
                    .orElseThrow();
        }
        return new Piece(List.of(), List.of(), true);
    }

    private static Role nameIn(AbstractRule rule) {
        return switch (rule.getName()) {
            case "Sensor", "Site" -> Role.NODE;
            case "Zone" -> Role.ZONE;
            case "Radio" -> Role.CHIP;
            default -> Role.TITLE;
        };
    }

    private Piece single(String symbol, Role role, Place place) {
        State state = new State(symbol, role, place.scope);
        states.add(state);
        return new Piece(List.of(state), List.of(state), false);
    }

    private static Piece either(Piece a, Piece b) {
        return new Piece(both(a.first, b.first), both(a.last, b.last), a.optional || b.optional);
    }

    private static Piece then(Piece a, Piece b) {
        a.last.forEach(state -> state.next.addAll(b.first));
        return new Piece(
                a.optional ? both(a.first, b.first) : a.first,
                b.optional ? both(a.last, b.last) : b.last,
                a.optional && b.optional);
    }

    private static List<State> both(List<State> a, List<State> b) {
        return Stream.concat(a.stream(), b.stream()).toList();
    }
}
