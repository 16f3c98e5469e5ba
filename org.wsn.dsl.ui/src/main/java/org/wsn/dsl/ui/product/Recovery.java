package org.wsn.dsl.ui.product;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.osgi.framework.FrameworkUtil;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Projects;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.planning.files.AtomicFile;

/**
 * Keeps a copy of each network's unsaved text beside the workspace, and offers what a crash has left at the next start.
 */
final class Recovery implements IDocumentListener {
    private static final int PAUSE_MILLIS = 500;

    private final ITextFileBuffer buffer;
    private final Path file;
    private final Job job = Job.createSystem("Keeping unsaved text", (ICoreRunnable) monitor -> keep());
    private volatile boolean closed;

    private Recovery(ITextFileBuffer buffer, Path file) {
        this.buffer = buffer;
        this.file = file;
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath()
                .resolve("unsaved");
    }

    /** Offers the copies that are there, and makes them from then on. It is called on the UI thread. */
    static void start() {
        offer();
        Map<IFileBuffer, Recovery> watched = new ConcurrentHashMap<>();
        Consumer<IFileBuffer> watch = opened -> {
            if (opened instanceof ITextFileBuffer text
                    && text.getFileStore() != null
                    && text.getFileStore().toURI().getScheme().equals("file")
                    && SourceFile.isNetwork(text.getFileStore().getName())) {
                Recovery recovery =
                        new Recovery(text, Path.of(text.getFileStore().toURI()));
                watched.put(text, recovery);
                text.getDocument().addDocumentListener(recovery);
                recovery.job.schedule();
            }
        };
        Editors.buffers().forEach(watch);
        FileBuffers.getTextFileBufferManager().addFileBufferListener(new BufferListener() {
            @Override
            public void bufferCreated(IFileBuffer opened) {
                watch.accept(opened);
            }

            @Override
            public void dirtyStateChanged(IFileBuffer changed, boolean dirty) {
                Optional.ofNullable(watched.get(changed)).ifPresent(recovery -> recovery.job.schedule());
            }

            @Override
            public void bufferDisposed(IFileBuffer gone) {
                Optional.ofNullable(watched.remove(gone)).ifPresent(recovery -> {
                    recovery.closed = true;
                    recovery.keep();
                });
            }
        });
    }

    /** A copy has the address of its file in its first line. */
    private synchronized void keep() {
        Path copy = folder().resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)) + ".txt");
        try {
            if (closed || !buffer.isDirty()) {
                Files.deleteIfExists(copy);
            } else {
                Files.createDirectories(folder());
                AtomicFile.write(
                        copy, (file.toUri() + "\n" + buffer.getDocument().get()).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException | InputException e) {
            Ui.log(e);
        }
    }

    /** A copy is kept unless the user discards it, or its text is open again. */
    static void offer() {
        for (File copy : Objects.requireNonNullElse(
                folder().toFile().listFiles((any, name) -> name.endsWith(".txt")), new File[0])) {
            try {
                String[] parts = Files.readString(copy.toPath()).split("\n", 2);
                Path file = Path.of(URI.create(parts[0]));
                int answer = MessageDialog.open(
                        MessageDialog.QUESTION,
                        Editors.page().orElseThrow().getWorkbenchWindow().getShell(),
                        "Unsaved Text",
                        "The workbench ended before your changes to " + file
                                + " were saved. Restore them in the editor?",
                        SWT.NONE,
                        "Restore",
                        "Discard");
                if (answer == 1 || (answer == 0 && restore(file, parts[1]))) {
                    Files.deleteIfExists(copy.toPath());
                }
            } catch (IOException | CoreException | IllegalArgumentException e) {
                Ui.log(e);
            }
        }
    }

    private static boolean restore(Path file, String text) throws CoreException {
        IResource resource = Files.exists(file)
                ? Projects.link(file)
                : Projects.create(Projects.NETWORKS, "restored-" + System.currentTimeMillis() + ".wsn", text);
        Optional<IDocument> document = Editors.open((IFile) resource).map(Editors::document);
        document.filter(open -> !open.get().equals(text))
                .ifPresent(open -> Editors.apply(open, List.of(Edit.between(open.get(), text))));
        return document.isPresent();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        job.schedule(PAUSE_MILLIS);
    }
}
