package org.wsn.dsl.ui.solve;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IViewPart;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.assist.Pointer;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.ui.core.LiveDocument;

/**
 * From one of our views, solves the mission that it shows. Otherwise that at the caret, or all when the caret is in
 * none.
 */
public final class SolveHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Editors.active().ifPresent(editor -> {
            LiveDocument live = LiveDocument.of(Editors.document(editor));
            boolean inView = editor.getSite().getPage().getActivePart() instanceof IViewPart view
                    && view.getSite().getId().matches("org\\.wsn\\.(?!problems).*");
            live.whenCurrent(analysis -> SolveJob.start(
                    live,
                    inView
                            ? analysis.sketch()
                                    .flatMap(model -> Focus.mission(model, live.mission()))
                                    .map(MissionModel::name)
                            : Pointer.missionAt(
                                    analysis.syntax(), Editors.selection(editor).start()),
                    event.getCommand().getId().equals("org.wsn.stayClose")));
        });
        return null;
    }
}
