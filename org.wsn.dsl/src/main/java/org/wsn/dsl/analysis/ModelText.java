package org.wsn.dsl.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Finding;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Position;
import org.wsn.dsl.wsn.Quantity;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/**
 * Knows where the parts of a parsed model stand, and turns changes to the model into the smallest edits of its text.
 */
public final class ModelText {
    private final Syntax syntax;
    private final String text;

    /** Takes the syntax of a text without syntax errors. */
    public ModelText(Syntax syntax) {
        this.syntax = syntax;
        text = syntax.text();
    }

    Diagnostic diagnostic(Finding finding) {
        return new Diagnostic(
                finding.code(),
                span(finding.where()),
                finding.message(),
                finding.remedies().stream()
                        .map(remedy -> new Fix(remedy.title(), edits(remedy.changes())))
                        .toList());
    }

    public Span span(Where where) {
        EObject object = where.object();
        Optional<Span> inLink = LinkLines.span(object, where.feature(), syntax);
        if (where.feature() != null) {
            return inLink.orElseGet(() -> valueSpan(object, requireNonNull(where.feature())));
        }
        Span whole = inLink.orElseGet(() -> span(NodeModelUtils.getNode(object)));
        if (where.keyword()) {
            return item(whole).tokens().get(0).span();
        }
        return object instanceof Quantity quantity && Values.hasVoltage(quantity)
                ? whole.to(valueSpan(
                        object, quantity.getUnit() == null ? Literals.QUANTITY__VALUE : Literals.QUANTITY__UNIT))
                : whole;
    }

    private static Span valueSpan(EObject object, EStructuralFeature feature) {
        return feature instanceof org.eclipse.emf.ecore.EReference reference && reference.isContainment()
                ? span(NodeModelUtils.getNode((EObject) object.eGet(feature)))
                : span(NodeModelUtils.findNodesForFeature(object, feature).get(0));
    }

    private static Span span(INode node) {
        return new Span(node.getOffset(), node.getEndOffset());
    }

    /** The innermost declaration, setting or stop around a span. */
    private Item item(Span span) {
        Item item = syntax.network().orElseThrow();
        for (Optional<Item> inner = Optional.of(item);
                inner.isPresent();
                inner = item.children().stream()
                        .filter(child -> child.span().contains(span))
                        .findFirst()) {
            item = inner.get();
        }
        return item;
    }

    public List<Edit> edits(List<Change> changes) {
        return Edit.apart(changes.stream().map(this::edit).toList());
    }

    private Edit edit(Change change) {
        EObject object = change.place().object();
        EStructuralFeature feature = change.place().feature();
        if (object instanceof Position position
                && Literals.POSITION__Z.equals(feature)
                && !(position.isSetZ() && change.text() != null)) {
            int afterY = valueSpan(object, Literals.POSITION__Y).end();
            return change.text() == null
                    ? new Edit(
                            new Span(
                                    afterY,
                                    valueSpan(object, Literals.POSITION__Z).end()),
                            "")
                    : Edit.insert(afterY, ", " + change.text());
        }
        if (change.text() == null) {
            return Edit.delete(text, item(span(change.place())).span());
        }
        if (feature == null || (object.eIsSet(feature) && !feature.isMany())) {
            return new Edit(span(change.place()), change.text());
        }
        String addition = (Setting.of(feature).keyword() + " " + change.text()).strip();
        Span owner = span(Where.of(object));
        return object instanceof Quantity || !item(owner).isBlock()
                ? Edit.insert(owner.end(), " " + addition)
                : insertion(item(owner), addition);
    }

    /** Adds an item as the first of a block, on a line of its own if the block's next item has one. */
    public Edit insertion(Item block, String item) {
        int place = block.tokens().get(1).is("{") ? 1 : 2;
        int brace = block.tokens().get(place).span().end();
        int next = block.tokens().get(place + 1).span().start();
        if (Lines.startOfLine(text, next) < brace) {
            return Edit.insert(brace, " " + item + " ");
        }
        String indentation = Lines.indentation(text, next) + (text.startsWith("}", next) ? "  " : "");
        return Edit.insert(brace, Lines.ending(text) + indentation + item);
    }
}
