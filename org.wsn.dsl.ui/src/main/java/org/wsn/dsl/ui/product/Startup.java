package org.wsn.dsl.ui.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.ResourceUtil;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Projects;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.dsl.ui.help.WelcomeView;
import org.wsn.dsl.ui.solve.SolveJob;
import org.wsn.planning.files.OpenRequests;

/** Starts the plug-in's listeners, and opens what the command line named or, at first start, an example. */
public final class Startup implements IStartup {
    private static final String EXAMPLES = "Examples";
    private static final int REQUEST_MILLIS = 300;

    @Override
    public void earlyStartup() {
        Ui.later(() -> {
            PlatformUI.getWorkbench()
                    .getService(IContextService.class)
                    .activateContext("org.wsn.network", new EditingNetwork());
            PlatformUI.getWorkbench().addWorkbenchListener(new FinishSolves());
        });
        try {
            ClosedFiles.watch();
            openTheFirstFile();
        } catch (CoreException e) {
            Ui.log(e);
        }
        Ui.later(() -> Editors.page().ifPresent(page -> Recovery.start()));
        if (isOurProduct()) {
            answerRequests();
        }
    }

    private static void openTheFirstFile() throws CoreException {
        Optional<IResource> first = addExamples();
        String named = System.getProperty("wsn.open");
        Optional<IResource> wanted = named == null ? first : Optional.of(Projects.link(Path.of(named)));
        Ui.later(() -> Editors.page().ifPresent(page -> {
            first.ifPresent(example -> page.getWorkbenchWindow().getShell().setMaximized(true));
            Optional.ofNullable(page.getActiveEditor())
                    .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
                    .ifPresent(Editors::showInExplorer);
            first.ifPresent(example -> Editors.showView(WelcomeView.ID));
            wanted.ifPresent(Startup::show);
        }));
    }

    private static boolean isOurProduct() {
        return Platform.getProduct() != null && Platform.getProduct().getId().startsWith(Ui.ID);
    }

    /** Opens what later runs of {@code wsn workbench} name. */
    private static void answerRequests() {
        OpenRequests requests = new OpenRequests(
                ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath());
        Job job = Job.createSystem("Waiting for files to open", (ICoreRunnable) monitor -> {
            try {
                for (Optional<Path> target : requests.take()) {
                    Optional<IResource> resource =
                            target.isPresent() ? Optional.of(Projects.link(target.get())) : Optional.empty();
                    Ui.later(() -> Editors.page().ifPresent(page -> {
                        resource.ifPresent(Startup::show);
                        page.getWorkbenchWindow().getShell().setMinimized(false);
                        page.getWorkbenchWindow().getShell().forceActive();
                    }));
                }
            } catch (IOException e) {
                Ui.log(e);
            }
        });
        job.addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
                job.schedule(REQUEST_MILLIS);
            }
        }));
        job.schedule();
    }

    /** Fills an empty workspace of our own product, and returns the example to open. */
    private static Optional<IResource> addExamples() throws CoreException {
        if (!isOurProduct() || ResourcesPlugin.getWorkspace().getRoot().getProjects().length > 0) {
            return Optional.empty();
        }
        for (String name : Ui.exampleFiles()) {
            Projects.addExample(name, EXAMPLES);
        }
        return Optional.of(Projects.ensure(EXAMPLES).getFile("meadow.wsn"));
    }

    private static void show(IResource resource) {
        IResource shown = resource;
        try {
            if (resource instanceof IContainer folder) {
                folder.refreshLocal(IResource.DEPTH_ONE, null);
                shown = Arrays.stream(folder.members())
                        .filter(member -> SourceFile.isNetwork(member.getName()))
                        .findFirst()
                        .orElse(resource);
            }
        } catch (CoreException e) {
            Ui.log(e);
        }
        Editors.showInExplorer(shown);
        if (shown instanceof IFile file) {
            Editors.open(file);
        }
    }

    /** Solve's key applies while the active editor holds a network, whichever view has the focus. */
    private static final class EditingNetwork extends Expression {
        @Override
        public EvaluationResult evaluate(IEvaluationContext context) {
            return EvaluationResult.valueOf(
                    context.getVariable(ISources.ACTIVE_EDITOR_INPUT_NAME) instanceof IEditorInput input
                            && SourceFile.isNetwork(input.getName()));
        }

        @Override
        public void collectExpressionInfo(ExpressionInfo info) {
            info.addVariableNameAccess(ISources.ACTIVE_EDITOR_INPUT_NAME);
        }
    }

    /** Lets running solves write their best tours before the workbench asks what to save. */
    private static final class FinishSolves implements IWorkbenchListener {
        @Override
        public boolean preShutdown(IWorkbench workbench, boolean forced) {
            SolveJob.cancelAll();
            Display display = workbench.getDisplay();
            while (SolveJob.isAnyRunning()) {
                if (!display.readAndDispatch()) {
                    display.timerExec(50, () -> {});
                    display.sleep();
                }
            }
            return true;
        }

        @Override
        public void postShutdown(IWorkbench workbench) {}
    }
}
