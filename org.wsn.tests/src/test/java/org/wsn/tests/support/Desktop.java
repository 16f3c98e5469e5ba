package org.wsn.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A virtual screen of 1280 by 800 with a window manager, a home folder of its own, and a browser that only notes its address. */
public final class Desktop implements AutoCloseable {
    private final Process screen;
    private final Process windowManager;
    private final Shell shell;

    public Desktop(Path folder) throws IOException {
        screen = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp", "-noreset")
                .redirectError(folder.resolve("screen.log").toFile())
                .start();
        Path browser = Files.writeString(folder.resolve("browser"), "#!/bin/sh\nprintf %s \"$1\" >\"$HOME/browsed\"\n");
        assertThat(browser.toFile().setExecutable(true)).isTrue();
        String display = ":" + screen.inputReader().readLine();
        shell = new Shell(
                folder,
                Map.of(
                        "DISPLAY",
                        display,
                        "GDK_BACKEND",
                        "x11",
                        "NO_AT_BRIDGE",
                        "1",
                        "HOME",
                        folder.toString(),
                        "DBUS_SESSION_BUS_ADDRESS",
                        "disabled:",
                        "BROWSER",
                        browser.toString(),
                        "GSETTINGS_BACKEND",
                        "memory"));
        windowManager = shell.start(folder.resolve("windows.log"), "openbox");
    }

    public Shell shell() {
        return shell;
    }

    /** Starts a workbench that opens a file, and presses Solve and Save until the file holds a tour. */
    public void solveByKeys(Path file, Object... command) throws IOException, InterruptedException {
        Path log = shell.folder().resolve("workbench.log");
        Process workbench = shell.start(log, command);
        try {
            for (int tries = 0;
                    tries < 180 && workbench.isAlive() && !Checkout.read(file).contains("tour {");
                    tries++) {
                shell.run("xdotool", "key", "ctrl+r", "sleep", "0.7", "key", "ctrl+s", "sleep", "0.3");
            }
            assertThat(Checkout.read(file)).as(Checkout.read(log)).contains("status optimal");
        } finally {
            Shell.kill(workbench);
        }
        assertThat(Shell.wsn("check", file)).isEmpty();
    }

    @Override
    public void close() {
        Shell.kill(windowManager);
        screen.destroy();
        screen.onExit().join();
    }
}
