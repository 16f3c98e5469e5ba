package org.wsn.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.pictures.Scene;

/** A view of the network in the active editor. */
abstract class FollowingView extends ViewPart {
    private final Runnable listener = this::refresh;
    private Optional<ITextEditor> editor = Optional.empty();
    private Optional<LiveDocument> live = Optional.empty();
    private Optional<Focus> focus = Optional.empty();
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
            Ui.later(FollowingView.this::follow);
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            partVisible(part);
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
            partVisible(part);
        }
    };
    private final MissionChooser chooser = new MissionChooser(
            "The mission shown", List.of(), Focus::mission, name -> live.ifPresent(document -> document.choose(name)));
    private boolean disposed;

    abstract void createContents(Composite parent);

    /** Shows the network, or that there is none. It is called only while the view can be seen. */
    abstract void show(Optional<Focus> shown);

    /** Called when the view turns to another document. */
    void reset() {}

    @Override
    public final void createPartControl(Composite parent) {
        createContents(parent);
        getSite().getPage().addPartListener(parts);
        Ui.later(this::follow);
    }

    @Override
    public void dispose() {
        disposed = true;
        getSite().getPage().removePartListener(parts);
        live.ifPresent(old -> old.removeListener(listener));
        super.dispose();
    }

    /** While this view is active, the Properties view stays with the editor. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        IContributedContentsView contents = () -> editor.orElse(null);
        return type == IContributedContentsView.class ? type.cast(contents) : super.getAdapter(type);
    }

    /** Puts the list of missions into the view's toolbar. */
    final void addMissionChooser() {
        getViewSite().getActionBars().getToolBarManager().add(chooser);
    }

    /** For a view that edits the text: the keys for undo and redo then reach the editor from here too. */
    final void forwardUndo() {
        IActionBars bars = getViewSite().getActionBars();
        for (ActionFactory command : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
            bars.setGlobalActionHandler(
                    command.getId(),
                    Actions.of(
                            command.getId(),
                            () -> Editors.active()
                                    .map(editor -> editor.getAction(command.getId()))
                                    .ifPresent(IAction::run)));
        }
    }

    /** Why there is no focus: no network is open, or it cannot be read. */
    final String whyEmpty(String what) {
        return live.map(Focus::obstacle).orElse("Open a .wsn file to see its " + what + ".");
    }

    /** The name of the file that the view follows. */
    final String fileName() {
        return editor.map(open -> open.getEditorInput().getName()).orElse("");
    }

    final Optional<LiveDocument> live() {
        return live;
    }

    final Optional<Focus> focus() {
        return focus;
    }

    /** Acts on the editor once its analysis is up to date. */
    final void withText(BiConsumer<ITextEditor, Syntax> action) {
        editor.ifPresent(
                target -> live.orElseThrow().whenCurrent(analysis -> action.accept(target, analysis.syntax())));
    }

    /** Selects a sensor or the base in the text, and so in every view. */
    final void select(int sensor) {
        if (sensor == Scene.NOTHING) {
            live.ifPresent(document -> document.point(-1));
        } else {
            focus.ifPresent(shown -> withText((target, syntax) ->
                    shown.declaration(syntax, sensor).ifPresent(item -> Editors.reveal(target, item.headline()))));
        }
    }

    private void follow() {
        if (disposed) {
            return;
        }
        editor = Editors.of(getSite().getPage().getActiveEditor());
        Optional<LiveDocument> next = editor.map(Editors::document).map(LiveDocument::of);
        if (!next.equals(live)) {
            live.ifPresent(old -> old.removeListener(listener));
            live = next;
            live.ifPresent(now -> now.addListener(listener));
            focus = Optional.empty();
            reset();
        }
        refresh();
    }

    private void refresh() {
        focus = live.flatMap(document -> Focus.of(document, focus));
        if (getSite().getPage().isPartVisible(this)) {
            chooser.show(focus);
            show(focus);
        }
    }
}
