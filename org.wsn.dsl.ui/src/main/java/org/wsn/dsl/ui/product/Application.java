package org.wsn.dsl.ui.product;

import java.io.IOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.internal.ide.application.IDEWorkbenchAdvisor;
import org.eclipse.ui.internal.ide.application.IDEWorkbenchWindowAdvisor;

/** The product: the platform's IDE with a splash screen, and with our menus in the place of its own. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        Location workspace = Platform.getInstanceLocation();
        if (!workspace.lock()) {
            System.err.println("error: " + workspace.getURL().getPath() + " is in use by another workbench.");
            return 1;
        }
        // The advisor lets jobs run again once the workbench is up.
        Job.getJobManager().suspend();
        Display.setAppName("WSN Workbench");
        Display display = PlatformUI.createDisplay();
        try {
            int ending = PlatformUI.createAndRunWorkbench(display, new Advisor(Splash.open(display)));
            return ending == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
            workspace.release();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .syncExec(() -> PlatformUI.getWorkbench().close());
        }
    }

    private static final class Advisor extends IDEWorkbenchAdvisor {
        private final Shell splash;

        Advisor(Shell splash) {
            this.splash = splash;
        }

        @Override
        public void initialize(IWorkbenchConfigurer configurer) {
            super.initialize(configurer);
            // The platform's own help system is not part of the product.
            TrayDialog.setDialogHelpAvailable(false);
        }

        @Override
        public void postStartup() {
            splash.dispose();
            super.postStartup();
        }

        @Override
        public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
            return new IDEWorkbenchWindowAdvisor(this, configurer) {
                @Override
                public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                    return new Menus(bars);
                }

                @Override
                public void preWindowOpen() {
                    super.preWindowOpen();
                    configurer.setShowPerspectiveBar(false);
                }
            };
        }
    }
}
