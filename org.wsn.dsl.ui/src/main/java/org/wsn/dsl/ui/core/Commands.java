package org.wsn.dsl.ui.core;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs the workbench's commands as a menu would. */
public final class Commands {
    private Commands() {}

    public static void run(String id) {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException e) {
            Ui.log(e);
        }
    }
}
