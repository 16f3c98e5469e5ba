package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;

/** Looks at widgets on the UI thread, and works the mouse and the keyboard. */
final class Screen {
    /** After so long, what is awaited is taken never to come. A check that passes never waits this out. */
    private static final int PATIENCE_SECONDS = 60;

    private static volatile Hands hands = new SimulatedHands();

    private Screen() {}

    static void use(Hands chosen) {
        hands = chosen;
    }

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static <T> T get(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        display().asyncExec(task);
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new AssertionError(e.getCause() == null ? e : e.getCause());
        }
    }

    static void run(Runnable action) {
        get(() -> {
            action.run();
            return null;
        });
    }

    /** For what opens a dialog, and so does not return. */
    static void later(Runnable action) {
        display().asyncExec(action);
    }

    /** Repeats assertions on the UI thread until they hold. */
    static void await(Runnable assertions) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            try {
                run(assertions);
                return;
            } catch (AssertionError e) {
                if (System.nanoTime() > deadline) {
                    throw e;
                }
                LockSupport.parkNanos(30_000_000);
            }
        }
    }

    /** The visible controls of a type, in the order of their making. */
    static <T> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (root.isVisible() && type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    static List<List<String>> rows(Table table) {
        return Stream.of(table.getItems())
                .map(item -> IntStream.range(0, Math.max(1, table.getColumnCount()))
                        .mapToObj(item::getText)
                        .toList())
                .toList();
    }

    /** Waits for a dialog. */
    static Shell dialog(String title) {
        await(() -> assertThat(display().getActiveShell().getText()).startsWith(title));
        return get(() -> display().getActiveShell());
    }

    /** Types into the field, or chooses in the list, that follows a label. */
    static void fill(Shell dialog, String label, String value) {
        run(() -> {
            Control field = field(dialog, label);
            if (field instanceof Combo combo) {
                combo.select(IntStream.range(0, combo.getItemCount())
                        .filter(i -> combo.getItem(i).contains(value))
                        .findFirst()
                        .orElseThrow());
                combo.notifyListeners(SWT.Selection, new Event());
            } else {
                ((Text) field).setText(value);
                field.notifyListeners(SWT.KeyUp, new Event());
            }
        });
    }

    /** Clicks into the field that follows a label, and types over what it holds. */
    static void enter(Shell dialog, String label, String value) {
        click(() ->
                middle(field(dialog, label).getParent(), field(dialog, label).getBounds()));
        keys("ctrl+a");
        type(value, 8);
        await(() -> assertThat(((Text) field(dialog, label)).getText()).isEqualTo(value));
    }

    private static Control field(Shell dialog, String label) {
        return all(dialog, Control.class).stream()
                .dropWhile(control -> !(control instanceof Label text
                        && text.getText().replace("&", "").startsWith(label)))
                .skip(1)
                .findFirst()
                .orElseThrow();
    }

    /** The rows of the visible trees, two levels deep. */
    static List<TreeItem> items(Control root) {
        return all(root, Tree.class).stream()
                .flatMap(tree -> Stream.of(tree.getItems()))
                .flatMap(group -> Stream.concat(Stream.of(group), Stream.of(group.getItems())))
                .toList();
    }

    /** Drags to and fro, with a step every 5 ms. */
    static void wiggle(int steps) {
        RealHands.xdotool((Object[]) IntStream.range(0, steps)
                .mapToObj(step -> step / 50 % 2 == 0 ? "mousemove_relative -- 1 1" : "mousemove_relative -- -1 -1")
                .collect(java.util.stream.Collectors.joining(" sleep 0.005 ", "mousedown 1 ", " mouseup 1"))
                .split(" "));
    }

    static Button button(Control root, String text) {
        return all(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow();
    }

    static void press(Control root, String text) {
        await(() -> assertThat(button(root, text).isEnabled()).as(text).isTrue());
        later(() -> button(root, text).notifyListeners(SWT.Selection, new Event()));
    }

    /** Ticks a box or presses a button that stays down, or undoes that. */
    static void tick(Control root, String text, boolean ticked) {
        await(() -> assertThat(button(root, text).isEnabled()).as(text).isTrue());
        run(() -> {
            button(root, text).setSelection(ticked);
            button(root, text).notifyListeners(SWT.Selection, new Event());
        });
    }

    static Point middle(Control parent, Rectangle bounds) {
        return parent.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    }

    /** Buttons 4 and 5 are the wheel. */
    static void click(Callable<Point> where, int button, int times) {
        point(where);
        hands.click(button, times);
    }

    static void click(Callable<Point> where) {
        click(where, 1, 1);
    }

    static void point(Callable<Point> where) {
        hands.point(get(where));
    }

    static void drag(Callable<Point> from, int right, int down) {
        point(from);
        hands.drag(right, down);
    }

    /** Chooses from the context menu of a place in a control. */
    static void choose(Control control, Callable<Point> where, String item) {
        point(where);
        hands.choose(control, item);
    }

    static void keys(String... chords) {
        Stream.of(chords).forEach(hands::key);
    }

    static void type(String text) {
        type(text, 20);
    }

    /** Types key by key, with so many milliseconds from one to the next. */
    static void type(String text, int millis) {
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                hands.key("Return");
            }
            hands.type(lines[i], millis);
        }
    }

    /** Waits as a slow typist would. No check may need this to pass. */
    static void pause(double seconds) {
        RealHands.xdotool("sleep", seconds);
    }

    static void clickButton(Control root, String text) {
        await(() -> assertThat(button(root, text).isEnabled()).as(text).isTrue());
        click(() -> middle(button(root, text).getParent(), button(root, text).getBounds()));
    }

    static void photograph(String name) {
        run(() -> {
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {capture(display().getBounds())};
            loader.save(name + ".png", SWT.IMAGE_PNG);
        });
    }

    static ImageData capture(Rectangle area) {
        Image image = new Image(display(), area.width, area.height);
        GC gc = new GC(display());
        gc.copyArea(image, area.x, area.y);
        ImageData pixels = image.getImageData();
        gc.dispose();
        image.dispose();
        return pixels;
    }
}
