package org.wsn.dsl.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Patch;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Span;

/**
 * A text with its syntax errors patched. It carries what validation finds there back to the user's own text, without
 * the findings that may be no more than after-effects of a patch.
 */
final class Mended {
    /** These are about one value or name, and hold whatever else the file says. */
    private static final Set<Code> LOCAL = EnumSet.of(
            Code.MISSING_UNIT,
            Code.WRONG_UNIT,
            Code.BAD_VALUE,
            Code.BAD_NAME,
            Code.REPEATED,
            Code.OUTSIDE_FIELD,
            Code.SHARED_POSITION,
            Code.UNUSUAL_RADIO);

    private static final int MOST_COMMAS = 100;

    final String text;
    private final List<Edit> edits;

    /** Where nothing is reported. */
    private final List<Span> unread = new ArrayList<>();

    /** Where only local faults are reported. */
    private final List<Span> uncertain = new ArrayList<>();

    private boolean blocksUncertain;

    Mended(Syntax syntax) {
        edits = syntax.patches().stream().map(Patch::edit).toList();
        text = Edit.apply(syntax.plainText(), edits);
        for (Patch patch : syntax.patches()) {
            if (patch.doubt() != Patch.Doubt.NONE) {
                doubt(syntax, patch.edit().span(), patch.doubt());
            }
        }
        syntax.doubtfulCommas().stream().limit(MOST_COMMAS).forEach(comma -> doubt(syntax, comma, Patch.Doubt.ITEM));
    }

    private void doubt(Syntax syntax, Span span, Patch.Doubt doubt) {
        List<Item> around = syntax.itemsAt(span.start());
        unread.add(span);
        around.stream().filter(item -> !item.isBlock()).map(Item::span).forEach(unread::add);
        uncertain.add(around.stream()
                .filter(item -> item.keyword().equals("mission") && doubt == Patch.Doubt.ITEM)
                .map(Item::span)
                .findFirst()
                .orElse(new Span(0, syntax.text().length())));
        blocksUncertain |= span.in(syntax.text()).chars().anyMatch(character -> character == '{' || character == '}');
    }

    /** Whether the patched text says just what the user meant. */
    boolean isFaithful() {
        return unread.isEmpty();
    }

    /** A diagnostic of the patched text as one of the user's, unless it is in doubt. */
    Optional<Diagnostic> restore(Diagnostic found) {
        if (edits.isEmpty() && isFaithful()) {
            return Optional.of(found);
        }
        Span span = original(found.span());
        boolean local = LOCAL.contains(found.code()) && !(found.code() == Code.REPEATED && blocksUncertain);
        if (unread.stream().anyMatch(lost -> lost.touches(span.start()) || span.contains(lost))
                || (!local && uncertain.stream().anyMatch(reach -> reach.contains(span)))) {
            return Optional.empty();
        }
        List<Fix> fixes = found.fixes().stream()
                .map(fix -> new Fix(
                        fix.title(),
                        fix.edits().stream()
                                .map(edit -> new Edit(original(edit.span()), edit.text()))
                                .toList()))
                .filter(fix -> fix.edits().stream().noneMatch(this::cutsIntoPatch))
                .toList();
        return Optional.of(new Diagnostic(found.code(), span, found.message(), fixes));
    }

    /** Such a fix could delete text that validation has not seen. */
    private boolean cutsIntoPatch(Edit fix) {
        return edits.stream()
                .anyMatch(patch -> fix.span().start() < patch.span().end()
                        && patch.span().start() < fix.span().end());
    }

    /** A span of the patched text in the user's. */
    Span original(Span span) {
        int start = original(span.start(), false);
        return new Span(start, Math.max(start, original(span.end(), true)));
    }

    /** An offset inside a patch moves to one of its ends. */
    private int original(int offset, boolean toEnd) {
        int shift = 0;
        for (Edit edit : edits) {
            int start = edit.span().start() + shift;
            if (offset <= start) {
                break;
            }
            if (offset < start + edit.text().length()) {
                return toEnd ? edit.span().end() : edit.span().start();
            }
            shift += edit.text().length() - edit.span().length();
        }
        return offset - shift;
    }
}
