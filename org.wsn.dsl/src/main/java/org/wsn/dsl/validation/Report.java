package org.wsn.dsl.validation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Span;

/** Collects the diagnostics of one text, and knows where the parts of its EMF model stand. */
final class Report {
    /** A fault that repeats on every line is shown this often. */
    private static final int MOST_OF_A_KIND = 100;

    final String text;
    final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Map<Code, Integer> counts = new EnumMap<>(Code.class);

    Report(String text) {
        this.text = text;
    }

    void add(Code code, Span span, String message, Fix... fixes) {
        if (counts.merge(code, 1, Integer::sum) <= MOST_OF_A_KIND) {
            diagnostics.add(Diagnostic.of(code, span, message, fixes));
        }
    }

    /** Whether more diagnostics of this kind would be dropped, so that they are not worth working out. */
    boolean isFull(Code code) {
        return counts.getOrDefault(code, 0) >= MOST_OF_A_KIND;
    }

    /** The first of some declarations that may appear only once. */
    <T extends EObject> Optional<T> single(List<T> declarations, String word) {
        declarations.stream().skip(1).forEach(extra -> repeated(extra, word));
        return declarations.stream().findFirst();
    }

    void repeated(EObject extra, String word) {
        add(
                Code.REPEATED,
                keyword(extra),
                "'" + word + "' is given twice here. Keep one.",
                removal("Remove this " + word, extra));
    }

    Fix removal(String title, EObject object) {
        return Fix.of(title, Edit.delete(text, span(object)));
    }

    /** Adds an item as the first of a block, on a line of its own if the block's next item has one. */
    Edit insertion(EObject block, String item) {
        int brace = 0;
        int next = -1;
        for (ILeafNode leaf : NodeModelUtils.getNode(block).getLeafNodes()) {
            if (brace > 0 && !leaf.isHidden()) {
                next = leaf.getOffset();
                break;
            }
            brace = leaf.getText().equals("{") ? leaf.getEndOffset() : brace;
        }
        if (Lines.startOfLine(text, next) < brace) {
            return Edit.insert(brace, " " + item + " ");
        }
        String indentation = Lines.indentation(text, next) + (text.startsWith("}", next) ? "  " : "");
        return Edit.insert(brace, Lines.ending(text) + indentation + item);
    }

    static Span span(EObject object) {
        return span(NodeModelUtils.getNode(object));
    }

    static Span span(EObject object, String feature) {
        return span(NodeModelUtils.findNodesForFeature(object, object.eClass().getEStructuralFeature(feature))
                .get(0));
    }

    /** The first word of a declaration. */
    static Span keyword(EObject object) {
        for (ILeafNode leaf : NodeModelUtils.getNode(object).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return span(leaf);
            }
        }
        return span(object);
    }

    private static Span span(INode node) {
        return new Span(node.getOffset(), node.getEndOffset());
    }
}
