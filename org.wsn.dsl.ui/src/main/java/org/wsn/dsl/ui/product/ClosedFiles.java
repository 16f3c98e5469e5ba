package org.wsn.dsl.ui.product;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.ide.ResourceUtil;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Markers;
import org.wsn.dsl.ui.core.Ui;

/** Keeps the markers of networks that are not open in an editor. */
final class ClosedFiles extends Job implements IResourceChangeListener {
    private final Set<IFile> pending = ConcurrentHashMap.newKeySet();

    private ClosedFiles() {
        super("Checking networks");
        setSystem(true);
    }

    static void watch() throws CoreException {
        ClosedFiles job = new ClosedFiles();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(job, IResourceChangeEvent.POST_CHANGE);
        ResourcesPlugin.getWorkspace().getRoot().accept(resource -> job.add(resource));
        // Edits that were not saved leave their markers behind.
        Ui.later(() -> Editors.page()
                .ifPresent(page -> page.addPartListener(new IPartListener2() {
                    @Override
                    public void partClosed(IWorkbenchPartReference part) {
                        Editors.of(part.getPart(false))
                                .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
                                .ifPresent(file -> Ui.later(() -> job.add(file)));
                    }
                })));
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        try {
            event.getDelta()
                    .accept(delta -> (delta.getKind() == IResourceDelta.CHANGED
                                    && (delta.getFlags() & IResourceDelta.CONTENT) == 0)
                            || add(delta.getResource()));
        } catch (CoreException e) {
            Ui.log(e);
        }
    }

    /** Returns true, so that a visitor goes on. */
    private boolean add(IResource resource) {
        if (resource instanceof IFile file && SourceFile.isNetwork(file.getName())) {
            pending.add(file);
            schedule(100);
        }
        return true;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        for (IFile file : List.copyOf(pending)) {
            pending.remove(file);
            if (!monitor.isCanceled() && isClosed(file) && file.getLocation() != null) {
                check(file);
            }
        }
        return org.eclipse.core.runtime.Status.OK_STATUS;
    }

    private static boolean isClosed(IFile file) {
        return file.isAccessible()
                && FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE)
                        == null;
    }

    private static void check(IFile file) {
        try {
            Analysis analysis = Wsn.analyse(SourceFile.read(file.getLocation().toPath()));
            if (isClosed(file)) {
                Markers.show(file, analysis.text(), analysis.diagnostics());
            }
        } catch (InputException e) {
            Markers.show(file, "", List.of(Diagnostic.of(Code.SYNTAX, Span.at(0), String.valueOf(e.getMessage()))));
        }
    }
}
