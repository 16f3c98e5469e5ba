package org.wsn.dsl.ui.editor;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.pictures.Theme;

/** Colours each token by its role, and after an edit only those that have changed. */
public final class Colouring extends PresentationReconciler {
    private static final Map<Role, Integer> ON_LIGHT = Map.of(
            Role.KEYWORD,
            0x7A1F8F,
            Role.NUMBER,
            0x0B62A4,
            Role.UNIT,
            0x0A7368,
            Role.TITLE,
            0x9A4A00,
            Role.TEXT,
            0x59636E,
            Role.COMMENT,
            0x4F7A4F);
    private static final Map<Role, Integer> ON_DARK = Map.of(
            Role.KEYWORD,
            0xD9A3F0,
            Role.NUMBER,
            0x7CC4F5,
            Role.UNIT,
            0x62D0BE,
            Role.TITLE,
            0xF2B56B,
            Role.TEXT,
            0xA6AFB9,
            Role.COMMENT,
            0x8DB58D);

    private final Painter painter = new Painter();

    /** The colours go by the editor's background, and are renewed when a change of theme has altered that. */
    @Override
    public void install(ITextViewer viewer) {
        painter.theme = Ui.themeOn(viewer.getTextWidget());
        viewer.getTextWidget().addPaintListener(event -> {
            Theme now = Ui.themeOn(viewer.getTextWidget());
            if (!now.equals(painter.theme)) {
                painter.theme = now;
                Ui.later(() -> {
                    if (viewer.getTextWidget() != null) {
                        viewer.invalidateTextPresentation();
                    }
                });
            }
        });
        super.install(viewer);
    }

    public Colouring() {
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    /** Keeps the tokens of the last text that it saw. */
    private static final class Painter implements IPresentationDamager, IPresentationRepairer {
        private IDocument document = new Document();
        private @Nullable Syntax syntax;
        private Theme theme = Theme.LIGHT;

        @Override
        public void setDocument(IDocument next) {
            document = next;
        }

        private List<Token> tokens() {
            String text = document.get();
            if (syntax == null || !syntax.text().equals(text)) {
                syntax = Wsn.scan(text);
            }
            return syntax.tokens();
        }

        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            List<Token> before = syntax == null ? List.of() : syntax.tokens();
            List<Token> after = tokens();
            int shared = Math.min(before.size(), after.size());
            int head = 0;
            while (head < shared
                    && alike(before.get(head), after.get(head))
                    && after.get(head).span().end() < event.getOffset()) {
                head++;
            }
            int end = event.getOffset()
                    + (event.getText() == null ? 0 : event.getText().length());
            int tail = 0;
            while (tail < shared - head
                    && alike(before.get(before.size() - 1 - tail), after.get(after.size() - 1 - tail))
                    && after.get(after.size() - 1 - tail).span().start() > end) {
                tail++;
            }
            int from = head == 0 ? 0 : after.get(head - 1).span().end();
            return new Region(
                    from,
                    (tail == 0
                                    ? document.getLength()
                                    : after.get(after.size() - tail).span().start())
                            - from);
        }

        private static boolean alike(Token old, Token now) {
            return old.role() == now.role() && old.text().equals(now.text());
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            Map<Role, Integer> palette = theme.equals(Theme.DARK) ? ON_DARK : ON_LIGHT;
            int done = damage.getOffset();
            int last = done + damage.getLength();
            for (Token token : tokens()) {
                Integer colour =
                        palette.get(token.role().isName() || token.role() == Role.CHIP ? Role.TITLE : token.role());
                int start = Math.max(done, token.span().start());
                int end = Math.min(last, token.span().end());
                if (colour != null && start < end) {
                    if (done < start) {
                        presentation.addStyleRange(new StyleRange(done, start - done, null, null));
                    }
                    presentation.addStyleRange(new StyleRange(
                            start,
                            end - start,
                            Ui.colour(colour),
                            null,
                            token.role() == Role.KEYWORD ? SWT.BOLD : SWT.NORMAL));
                    done = end;
                }
            }
            if (done < last) {
                presentation.addStyleRange(new StyleRange(done, last - done, null, null));
            }
        }
    }
}
