package org.wsn.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.assist.Comments;
import org.wsn.dsl.assist.Formatter;
import org.wsn.dsl.assist.References;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.ui.core.Editors;

/** The commands on the text: Format, Toggle Comment, Rename, and those that go somewhere in it. */
public final class SourceCommands extends AbstractHandler {
    static final String NO_NAME = "Put the caret on the name of a node, a mission or the network.";

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Editors.active().ifPresent(editor -> {
            IDocument document = Editors.document(editor);
            Span selection = Editors.selection(editor);
            Syntax syntax = Wsn.scan(document.get());
            switch (event.getCommand().getId()) {
                case "org.wsn.format" -> format(document, syntax);
                case "org.wsn.comment" -> Editors.apply(document, Comments.toggle(syntax.text(), selection));
                case "org.wsn.rename" -> rename(editor, syntax, selection.start());
                case "org.wsn.outline" -> Places.outline(editor, syntax);
                case "org.wsn.references" -> Places.references(editor, syntax, selection.start());
                default ->
                    References.definition(syntax, selection.start())
                            .ifPresentOrElse(
                                    span -> Editors.reveal(editor, span),
                                    () -> Editors.status("Put the caret on the name of a node that exists.", true));
            }
        });
        return null;
    }

    private static void format(IDocument document, Syntax syntax) {
        String formatted = Formatter.format(syntax);
        if (!syntax.errors().isEmpty()) {
            Editors.status(
                    "A file with syntax errors cannot be formatted. "
                            + syntax.errors().get(0).message(),
                    true);
        } else if (!formatted.equals(syntax.text())) {
            Editors.apply(document, List.of(Edit.between(syntax.text(), formatted)));
        }
    }

    private static void rename(ITextEditor editor, Syntax syntax, int offset) {
        Optional<Token> name = References.nameAt(syntax, offset);
        if (name.isEmpty()) {
            Editors.status(NO_NAME, true);
            return;
        }
        List<Edit> edits = new ArrayList<>();
        IInputValidator plan = wanted -> {
            edits.clear();
            try {
                // A solve may write its tour while the dialog is open.
                edits.addAll(References.rename(
                        Wsn.scan(Editors.document(editor).get()),
                        Editors.selection(editor).start(),
                        wanted));
                return null;
            } catch (InputException e) {
                return e.getMessage();
            }
        };
        InputDialog dialog = new InputDialog(
                editor.getSite().getShell(),
                "Rename",
                "New name:",
                Names.read(name.get().text()),
                plan);
        if (dialog.open() == Window.OK && plan.isValid(dialog.getValue()) == null) {
            Editors.apply(Editors.document(editor), edits);
        }
    }
}
