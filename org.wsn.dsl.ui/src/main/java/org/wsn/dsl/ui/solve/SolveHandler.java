package org.wsn.dsl.ui.solve;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.assist.Pointer;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;

/** Solves the mission at the caret, or all missions when the caret is in none. */
public final class SolveHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Editors.active().ifPresent(editor -> {
            LiveDocument live = LiveDocument.of(Editors.document(editor));
            live.whenCurrent(analysis -> SolveJob.start(
                    live,
                    Pointer.missionAt(
                            analysis.syntax(), Editors.selection(editor).start())));
        });
        return null;
    }
}
