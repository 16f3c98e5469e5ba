package org.wsn.dsl.assist

import java.util.Set
import org.wsn.dsl.syntax.Role
import org.wsn.dsl.syntax.Syntax
import org.wsn.dsl.syntax.Token
import org.wsn.dsl.text.Lines

/**
 * Lays a text out, changing only the white space between its tokens. Each item gets a line, except that a node keeps
 * its settings beside it, a zone keeps its lines of corners, and a block of settings that is on one line stays there.
 * Comments, single blank lines, the
 * line ending and the choice of tabs or spaces are kept.
 */
final class Formatter {
    val Syntax syntax
    val Lines lines
    val String lineEnd
    val String step

    /** The tokens inside blocks that stay on one line. */
    val Set<Token> inline

    var depth = 0

    private new(Syntax syntax) {
        this.syntax = syntax
        lines = new Lines(syntax.text)
        lineEnd = Lines.ending(syntax.text)
        step = indentationOf(syntax)
        inline = syntax.network.get.flatten.toList
            .filter[isBlock && keyword != "network" && !children.exists[isBlock]]
            .filter[lines.line(span.start) == lines.line(span.end)]
            .flatMap[tokens.tail]
            .toSet
    }

    /** The formatted text. One with syntax errors is returned as it is. */
    def static String format(Syntax syntax) {
        if (syntax.errors.empty) new Formatter(syntax).layOut else syntax.text
    }

    /** One level of indentation: a tab if the network's first item has one, else two spaces. */
    def static package String indentationOf(Syntax syntax) {
        val first = syntax.network.orElse(null)?.children?.head
        if (first !== null && Lines.indentation(syntax.text, first.span.start).startsWith("\t")) "\t" else "  "
    }

    def private String layOut() {
        val result = new StringBuilder
        var Token previous = null
        for (token : syntax.tokens) {
            if (token.is("}")) depth--
            if (previous !== null) result.append(between(previous, token))
            result.append(if (token.text.startsWith("//")) token.text.stripTrailing else token.text)
            if (token.is("{")) depth++
            previous = token
        }
        result.append(lineEnd).toString
    }

    def private String between(Token left, Token right) {
        val breaks = lines.line(right.span.start) - lines.line(left.span.end)
        val ownLine = (right.startsItem && right.scope != "node") || right.is("}")
        switch right {
            case right.role == Role.COMMENT && breaks == 0: keptGap(left, right)
            case right.role == Role.COMMENT: newLine(breaks > 1 && !left.is("{"), depth)
            case #["zone", "hole"].contains(right.scope) && right.startsItem && !right.is("hole") && breaks == 0
                && !left.is("}") && (!left.is("{") || inline.contains(right)): " "
            case ownLine && inline.contains(right): if (left.is("{") || right.is("}")) " " else "  "
            case ownLine: newLine(breaks > 1 && !left.is("{") && !right.is("}"), depth)
            case left.role == Role.COMMENT && breaks > 0: newLine(false, depth + 1)
            case left.is("(") || right.is(")") || right.is(","): ""
            case left.role == Role.UNIT && right.role == Role.UNIT: ""
            default: " "
        }
    }

    /** Comments at the ends of lines are often aligned by hand. */
    def private String keptGap(Token left, Token right) {
        val gap = syntax.text.substring(left.span.end, right.span.start)
        if (gap.empty) " " else gap
    }

    def private String newLine(boolean blank, int level) {
        lineEnd.repeat(if (blank) 2 else 1) + step.repeat(level)
    }
}
