package org.wsn.dsl.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.solver.milp.ModelTooLargeException;

/** A wizard of one form, whose work runs off the UI thread and whose faults appear on the form. */
abstract class FormWizard extends Wizard implements IWorkbenchWizard {
    final Form form;

    FormWizard(String title, String description, String manualPage) {
        form = new Form(title, description, manualPage);
        setHelpAvailable(true);
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
        addPage(form);
    }

    /** Does the work, and returns what to do on the UI thread afterwards. */
    abstract Runnable finish(IProgressMonitor monitor) throws InputException, CoreException;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {}

    @Override
    public boolean performFinish() {
        AtomicReference<Runnable> sequel = new AtomicReference<>();
        try {
            getContainer().run(true, true, monitor -> {
                try {
                    sequel.set(finish(monitor));
                } catch (InputException | CoreException | IllegalArgumentException | ModelTooLargeException e) {
                    throw new InvocationTargetException(e);
                }
            });
            // Queued only now, it runs after the wizard has closed.
            Ui.later(Objects.requireNonNull(sequel.get()));
            return true;
        } catch (InvocationTargetException e) {
            form.fail(String.valueOf(e.getTargetException().getMessage()));
        } catch (InterruptedException e) {
            form.fail("Cancelled.");
        }
        return false;
    }
}
