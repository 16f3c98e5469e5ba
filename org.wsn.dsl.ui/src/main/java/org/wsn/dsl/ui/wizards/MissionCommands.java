package org.wsn.dsl.ui.wizards;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.wizard.WizardDialog;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.MissionEdits;
import org.wsn.dsl.assist.Pointer;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.ui.core.LiveDocument;

/** The commands New Mission, Duplicate Mission and Background. */
public final class MissionCommands extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        if (id.equals("org.wsn.duplicate")) {
            add((analysis, live) -> analysis.sketch()
                    .flatMap(model -> Focus.mission(model, live.mission()))
                    .flatMap(mission -> Pointer.mission(analysis.syntax(), mission.name()))
                    .map(mission -> MissionEdits.duplicate(analysis.syntax(), mission)));
        } else {
            new WizardDialog(
                            Editors.page().orElseThrow().getWorkbenchWindow().getShell(),
                            id.equals("org.wsn.background") ? new BackgroundWizard() : new NewMissionWizard())
                    .open();
        }
        return null;
    }

    /** Adds a mission to the open network, and selects its name. */
    static void add(BiFunction<Analysis, LiveDocument, Optional<MissionEdits.Addition>> mission) {
        Editors.active().ifPresent(editor -> {
            LiveDocument live = LiveDocument.of(Editors.document(editor));
            live.whenCurrent(analysis -> Optional.of(analysis)
                    .filter(read -> read.syntax().errors().isEmpty())
                    .flatMap(read -> mission.apply(read, live))
                    .ifPresentOrElse(
                            added -> {
                                Editors.apply(live.document(), List.of(added.edit()));
                                editor.getSite().getPage().activate(editor);
                                Pointer.mission(Wsn.scan(live.document().get()), added.name())
                                        .ifPresent(item -> {
                                            Editors.scrollTo(live.document(), item.span());
                                            Editors.reveal(editor, item.headline());
                                        });
                            },
                            () -> Editors.status("No mission was added. " + Focus.obstacle(live), true)));
        });
    }
}
