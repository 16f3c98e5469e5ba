package org.wsn.dsl.ui.solve;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.LiveDocument.Activity;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.planning.files.Rewrite;
import org.wsn.planning.files.TourWriter;
import org.wsn.solver.StopCondition;

/**
 * Gets solved tours into their network, all as one change: into the editor if one is open by then, and else into the
 * file. Once the user has closed the editor without saving, nothing is written.
 */
final class Delivery {
    /** After a cancellation, so many tries at writing are made, and each waits so many times for the UI thread. */
    private static final int TRIES = 3;

    private static final int PATIENCE = 100;
    private static final int WAIT_MILLIS = 100;

    private final LiveDocument live;
    /** Whether the tours replace the written ones even where those are better. */
    private final boolean overwrite;

    private final String textAtStart;
    private final @Nullable IFileStore store;
    private final @Nullable IPath location;
    private volatile boolean discarded;
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partClosed(IWorkbenchPartReference part) {
            Optional<ITextEditor> closing = Editors.of(part.getPart(false))
                    .filter(editor -> live.document().equals(Editors.document(editor)));
            if (closing.filter(ITextEditor::isDirty).isPresent()) {
                // A second editor on the same file keeps the text.
                Ui.later(() -> discarded |= !isOpen(live.document()));
            }
        }
    };

    /** Starts to watch the editor. It is called on the UI thread. */
    Delivery(LiveDocument live, boolean overwrite) {
        this.overwrite = overwrite;
        this.live = live;
        textAtStart = live.document().get();
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(live.document());
        store = buffer == null ? null : buffer.getFileStore();
        location = buffer == null ? null : buffer.getLocation();
        Editors.page().ifPresent(page -> page.addPartListener(parts));
    }

    /** Stops watching. It is called on the UI thread. */
    void end() {
        Editors.page().ifPresent(page -> page.removePartListener(parts));
    }

    /** Whether the text that is being solved was thrown away. */
    boolean isDiscarded() {
        return discarded;
    }

    /**
     * Ends a solve's activity, with its fault or an empty one. Good news needs no words, since the text now holds it.
     */
    static void announce(LiveDocument live, String mission, String fault) {
        live.whenCurrent(analysis -> {
            live.report(new Activity(mission, false, fault, Optional.empty()));
            Editors.status(fault, !fault.isEmpty());
        });
    }

    private static boolean isOpen(IDocument document) {
        return FileBuffers.getTextFileBufferManager().getTextFileBuffer(document) != null;
    }

    /**
     * Writes tours by mission, and returns the faults of those left out. While the user types it tries again, but after a
     * cancellation only a few times. It is not for the UI thread.
     */
    Map<String, String> write(Map<String, Itinerary> tours, StopCondition cancelled) throws InputException {
        Map<String, String> faults = new LinkedHashMap<>();
        for (int tries = 0; tries < TRIES || !cancelled.shouldStop(); tries++) {
            faults.clear();
            Optional<IDocument> open = onUiThread(this::openDocument, cancelled);
            // The editor's closing is noticed a turn of the UI thread after its buffer has gone.
            if (tours.isEmpty() || onUiThread(this::isDiscarded, cancelled)) {
                return faults;
            }
            if (open.isEmpty()) {
                intoFile(tours, faults);
                return faults;
            }
            Analysis analysis = LiveDocument.of(open.get()).analyse();
            List<Edit> edits = edits(analysis, tours, faults);
            if (onUiThread(() -> intoEditor(open.get(), analysis.text(), edits), cancelled)) {
                return faults;
            }
        }
        throw new InputException("The text kept changing, so the tour was not written. Solve again to go on from it.");
    }

    /** Waits for the UI thread, unless the workbench closes, or the solve is cancelled and that thread stays busy. */
    private static <T> T onUiThread(Supplier<T> question, StopCondition cancelled) throws InputException {
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(question, Ui::later);
        for (int waits = 0;
                waits < PATIENCE && PlatformUI.isWorkbenchRunning();
                waits += cancelled.shouldStop() ? 1 : 0) {
            if (answer.thenApply(any -> true)
                    .completeOnTimeout(false, WAIT_MILLIS, TimeUnit.MILLISECONDS)
                    .join()) {
                return answer.join();
            }
        }
        throw new InputException(
                "The workbench was busy, so the tour may not have been written. Solve again to go on from it.");
    }

    private Optional<IDocument> openDocument() {
        return Optional.of(live.document())
                .filter(document -> store == null || isOpen(document))
                .or(() -> Editors.buffers()
                        .filter(buffer -> Objects.equals(buffer.getFileStore(), store))
                        .map(ITextFileBuffer::getDocument)
                        .findFirst());
    }

    /** Applies the edits if the document is still open with the text that they were made for, and tells whether it is. */
    private boolean intoEditor(IDocument document, String text, List<Edit> edits) {
        if (!openDocument().equals(Optional.of(document)) || !document.get().equals(text)) {
            return false;
        }
        Editors.apply(document, edits);
        // Whoever has typed meanwhile is looking at their own place.
        if (text.equals(textAtStart)) {
            edits.stream()
                    .min(Comparator.comparingInt(edit -> edit.span().start()))
                    .ifPresent(edit -> Editors.scrollTo(
                            document,
                            new Span(
                                    edit.span().start(),
                                    edit.span().start() + edit.text().length())));
        }
        return true;
    }

    private List<Edit> edits(Analysis analysis, Map<String, Itinerary> tours, Map<String, String> faults) {
        List<Edit> edits = new ArrayList<>();
        tours.forEach((mission, tour) -> {
            try {
                TourWriter.write(analysis, mission, tour, overwrite).ifPresent(edits::add);
            } catch (InputException e) {
                faults.put(mission, String.valueOf(e.getMessage()));
            }
        });
        return edits;
    }

    private void intoFile(Map<String, Itinerary> tours, Map<String, String> faults) throws InputException {
        SourceFile file = SourceFile.read(Path.of(requireNonNull(store).toURI()));
        Rewrite.of(file, Edit.apply(file.text(), edits(Wsn.analyse(file), tours, faults)));
        if (location != null
                && ResourcesPlugin.getWorkspace().getRoot().findMember(location) instanceof IFile resource) {
            try {
                resource.refreshLocal(IResource.DEPTH_ZERO, null);
            } catch (CoreException e) {
                Ui.log(e);
            }
        }
    }
}
