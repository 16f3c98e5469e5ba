package org.wsn.dsl.ui.help;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IEditorLauncher;
import org.wsn.dsl.ui.core.Editors;

/** Shows a file in the user's web browser: the program that BROWSER names, or else the desktop's own. */
public final class Browser implements IEditorLauncher {
    @Override
    public void open(IPath file) {
        if (!show(file.toPath())) {
            Editors.status(whyNot(file.toPath()), true);
        }
    }

    /** Returns whether a browser could be started. */
    public static boolean show(Path file) {
        String address = file.toUri().toString();
        String chosen = System.getenv().getOrDefault("BROWSER", "");
        try {
            if (!chosen.isBlank()) {
                new ProcessBuilder(chosen, address)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
                return true;
            }
        } catch (IOException e) {
            return showOnDesktop(file);
        }
        return showOnDesktop(file);
    }

    private static boolean showOnDesktop(Path file) {
        Program browser = Program.findProgram("html");
        return browser != null && browser.execute(file.toString());
    }

    public static String whyNot(Path file) {
        return "No web browser was found for " + file + ". Install one, or name it in the variable BROWSER.";
    }
}
