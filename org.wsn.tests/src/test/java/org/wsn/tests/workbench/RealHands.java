package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.wsn.tests.support.Shell;

/** The X server's own keyboard and mouse, so that the window manager and GTK take part as they do for a user. */
final class RealHands implements Hands {
    @Override
    public void key(String chord) {
        xdotool("key", chord, "sleep", 0.1);
    }

    /** xdotool waits half of its delay after a key goes down, and half after it comes up. */
    @Override
    public void type(String line, int millis) {
        xdotool("type", "--delay", millis, "--", line);
    }

    @Override
    public void point(Point place) {
        xdotool("mousemove", place.x, place.y, "sleep", 0.1);
    }

    @Override
    public void click(int button, int times) {
        xdotool("click", "--repeat", times, "--delay", 60, button);
    }

    @Override
    public void drag(int right, int down) {
        xdotool("mousedown", 1, "sleep", 0.1, "mousemove_relative", "--", right, down, "sleep", 0.1, "mouseup", 1);
    }

    @Override
    public void choose(Control control, String item) {
        click(3, 1);
        Screen.await(() -> assertThat(control.getMenu().isVisible()).isTrue());
        long above = Screen.get(() -> Stream.of(control.getMenu().getItems())
                .takeWhile(each -> !each.getText().startsWith(item))
                .filter(each -> !each.getText().isEmpty())
                .count());
        for (int i = 0; i <= above; i++) {
            key("Down");
        }
        key("Return");
    }

    static void xdotool(Object... arguments) {
        try {
            new Shell(Path.of("."))
                    .run(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                            .toArray());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
