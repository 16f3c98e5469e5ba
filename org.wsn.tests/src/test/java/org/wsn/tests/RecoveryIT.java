package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Desktop;
import org.wsn.tests.support.Shell;

/** A workbench that is killed loses no typing. */
@Tag("all")
class RecoveryIT {
    @Test
    void unsavedTextIsOfferedAtTheNextStart(@TempDir Path folder) throws Exception {
        String saved = Checkout.read(Checkout.ROOT.resolve("examples/meadow.wsn"));
        Path file = Files.writeString(folder.resolve("field.wsn"), saved);
        Object[] command = {
            Checkout.WORKBENCH.resolve("wsn"), "workbench", "--workspace", folder.resolve("workspace"), file
        };
        try (Desktop desktop = new Desktop(folder)) {
            Shell shell = desktop.shell();
            Process first = shell.start(folder.resolve("first.log"), command);
            try {
                await(shell, "xdotool search --name 'field.wsn - WSN Workbench'");
                shell.run("xdotool", "sleep", 2, "type", "// not saved\r");
                shell.run("sleep", 1);
                await(shell, "grep -r --include='*.txt' '^// not saved' workspace");
            } finally {
                Shell.kill(first);
            }
            assertThat(file).hasContent(saved);

            Process second = shell.start(folder.resolve("second.log"), command);
            try {
                await(shell, "xdotool search --onlyvisible --name 'Unsaved Text'");
                shell.run("xdotool", "sleep", 1, "key", "Return");
                await(shell, "xdotool key ctrl+s && grep 'not saved' field.wsn");
            } finally {
                Shell.kill(second);
            }
        }
        assertThat(Checkout.read(file)).startsWith("// not saved").endsWith(saved);
    }

    private static void await(Shell shell, String condition) throws IOException, InterruptedException {
        shell.run("timeout", 90, "sh", "-c", "until " + condition + "; do sleep 0.5; done");
    }
}
