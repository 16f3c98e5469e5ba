package org.wsn.dsl.ui.solve;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.solve.TourWriter;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.SourceFile;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.LiveDocument.Activity;
import org.wsn.dsl.ui.core.Ui;

/** Gets a solved tour into its network: into the editor if one is open by then, and else into the file. */
final class Delivery {
    private final LiveDocument live;
    private final @Nullable IFileStore store;
    private final @Nullable IPath location;

    Delivery(LiveDocument live) {
        this.live = live;
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(live.document());
        store = buffer == null ? null : buffer.getFileStore();
        location = buffer == null ? null : buffer.getLocation();
    }

    /** Ends a solve's activity, with its fault or an empty one. Good news needs no words, since the text now holds it. */
    static void announce(LiveDocument live, String mission, String fault) {
        live.whenCurrent(analysis -> {
            live.report(new Activity(mission, false, fault, Optional.empty()));
            Editors.status(fault, !fault.isEmpty());
        });
    }

    /** Writes the tour and returns when that is done. It is called off the UI thread. */
    void write(String mission, Itinerary tour) throws InputException {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        Optional<IDocument> open = Optional.of(live.document())
                .filter(document -> store == null || buffers.getTextFileBuffer(document) != null)
                .or(() -> Editors.buffers()
                        .filter(buffer -> Objects.equals(buffer.getFileStore(), store))
                        .map(ITextFileBuffer::getDocument)
                        .findFirst());
        if (open.isPresent()) {
            intoEditor(LiveDocument.of(open.get()), mission, tour);
        } else {
            intoFile(mission, tour);
        }
    }

    private static void intoEditor(LiveDocument target, String mission, Itinerary tour) throws InputException {
        CompletableFuture<Optional<InputException>> outcome = new CompletableFuture<>();
        Ui.later(() -> target.whenCurrent(analysis -> {
            try {
                TourWriter.write(analysis, mission, tour)
                        .ifPresent(edit -> Editors.apply(target.document(), List.of(edit)));
            } catch (InputException e) {
                outcome.complete(Optional.of(e));
            } finally {
                outcome.complete(Optional.empty());
            }
        }));
        Optional<InputException> fault = outcome.join();
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    private void intoFile(String mission, Itinerary tour) throws InputException {
        SourceFile file = SourceFile.read(Path.of(requireNonNull(store).toURI()));
        file.replace(Edit.apply(
                file.text(),
                TourWriter.write(Wsn.analyse(file.text()), mission, tour).stream()
                        .toList()));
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
