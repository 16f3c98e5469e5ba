package org.wsn.dsl.ui.core;

import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs the workbench's commands as a menu would. */
public final class Commands {
    private Commands() {}

    public static void run(String id) {
        run(id, Map.of());
    }

    /** The same with parameters. */
    public static void run(String id, Map<String, String> parameters) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        try {
            workbench
                    .getService(IHandlerService.class)
                    .executeCommand(
                            ParameterizedCommand.generateCommand(
                                    workbench.getService(ICommandService.class).getCommand(id), parameters),
                            null);
        } catch (CommandException e) {
            Ui.log(e);
        }
    }
}
