package org.wsn.tests.workbench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;

/**
 * Sends key and mouse events to the widgets on the UI thread, so that a key runs the command that is bound to it. Each
 * event has been handled before the next is sent, so nothing races. For native widgets it does what GTK would.
 */
final class SimulatedHands implements Hands {
    private static final Map<String, Integer> MODIFIERS = Map.of("ctrl", SWT.CTRL, "shift", SWT.SHIFT, "alt", SWT.ALT);
    private static final Map<String, Character> CHARACTERS = Map.of(
            "Return", SWT.CR, "BackSpace", SWT.BS, "Delete", SWT.DEL, "Escape", SWT.ESC, "space", ' ', "slash", '/');
    private static final Map<String, Integer> CODES =
            Map.of("Down", SWT.ARROW_DOWN, "Right", SWT.ARROW_RIGHT, "F1", SWT.F1, "F2", SWT.F2, "F3", SWT.F3);

    private Point pointer = new Point(0, 0);

    /** An event may open a dialog, and then does not return until that closes. */
    private static void send(Runnable events) {
        Screen.later(events);
        Screen.run(() -> {});
    }

    @Override
    public void key(String chord) {
        List<String> parts = List.of(chord.split("\\+"));
        String name = parts.get(parts.size() - 1);
        int mask =
                parts.stream().mapToInt(part -> MODIFIERS.getOrDefault(part, 0)).sum();
        char character = name.length() == 1 ? name.charAt(0) : CHARACTERS.getOrDefault(name, '\0');
        int code = character == 0 ? CODES.get(name) : character;
        boolean control = (mask & SWT.CTRL) != 0 && Character.isLetter(character);
        send(() -> press(mask, code, control ? (char) (character - 'a' + 1) : character));
    }

    @Override
    public void type(String line, int millis) {
        line.chars()
                .forEach(letter -> send(() -> press(
                        0, Character.toString(letter).toLowerCase(Locale.ROOT).charAt(0), (char) letter)));
    }

    private static void press(int mask, int code, char character) {
        Control focus = Screen.display().getFocusControl();
        Event key = new Event();
        key.stateMask = mask;
        key.keyCode = code;
        key.character = character;
        focus.notifyListeners(SWT.KeyDown, key);
        if (key.doit && focus instanceof Text text && !text.isDisposed() && mask == 0) {
            if (character == SWT.CR && !text.traverse(SWT.TRAVERSE_RETURN) && !text.isDisposed()) {
                text.notifyListeners(SWT.DefaultSelection, new Event());
            } else if (character >= ' ') {
                int end = text.getSelection().x + 1;
                text.insert(Character.toString(character));
                text.setSelection(end);
            }
        }
    }

    @Override
    public void point(Point place) {
        pointer = place;
        send(() -> mouse(under(), SWT.MouseMove, 0, 0));
    }

    @Override
    public void click(int button, int times) {
        Control target = Screen.get(this::under);
        for (int i = 1; i <= times; i++) {
            int count = i;
            send(() -> {
                if (button > 3) {
                    turnWheel(target, button == 4 ? 1 : -1);
                } else {
                    clickOnce(target, button, count);
                }
            });
        }
    }

    private void turnWheel(Control target, int up) {
        if (target instanceof Combo combo) {
            combo.select(combo.getSelectionIndex() - up);
            combo.notifyListeners(SWT.Selection, new Event());
        } else {
            mouse(target, SWT.MouseWheel, 0, 3 * up);
        }
    }

    private void clickOnce(Control target, int button, int count) {
        target.forceFocus();
        Event selection = new Event();
        if (target instanceof Table table) {
            table.setSelection(table.getItem(table.toControl(pointer)));
            selection.item = table.getSelection()[0];
        } else if (target instanceof Tree tree) {
            tree.setSelection(tree.getItem(tree.toControl(pointer)));
            selection.item = tree.getSelection()[0];
        }
        mouse(target, SWT.MouseDown, button, count);
        if (count == 2) {
            mouse(target, SWT.MouseDoubleClick, button, count);
        }
        mouse(target, SWT.MouseUp, button, count);
        if (selection.item != null || target instanceof Button) {
            target.notifyListeners(SWT.Selection, selection);
        }
    }

    @Override
    public void drag(int right, int down) {
        send(() -> {
            Control target = under();
            mouse(target, SWT.MouseDown, 1, 1);
            pointer = new Point(pointer.x + right, pointer.y + down);
            mouse(target, SWT.MouseMove, 0, 0);
            mouse(target, SWT.MouseUp, 1, 1);
        });
    }

    @Override
    public void choose(Control control, String item) {
        MenuItem chosen = Screen.get(() -> {
            control.forceFocus();
            Event where = new Event();
            where.x = pointer.x;
            where.y = pointer.y;
            control.notifyListeners(SWT.MenuDetect, where);
            Menu menu = control.getMenu();
            menu.notifyListeners(SWT.Show, new Event());
            return Stream.of(menu.getItems())
                    .filter(each -> each.getText().replace("&", "").startsWith(item))
                    .findFirst()
                    .orElseThrow();
        });
        send(() -> {
            Menu menu = chosen.getParent();
            chosen.notifyListeners(SWT.Selection, new Event());
            menu.notifyListeners(SWT.Hide, new Event());
        });
    }

    private void mouse(Control target, int type, int button, int count) {
        Event event = new Event();
        event.x = target.toControl(pointer).x;
        event.y = target.toControl(pointer).y;
        event.button = button;
        event.count = count;
        target.notifyListeners(type, event);
    }

    /** The innermost control of the active window that is under the pointer. */
    private Control under() {
        return within(Screen.display().getActiveShell());
    }

    private Control within(Control control) {
        return Stream.of(control instanceof Composite parent ? parent.getChildren() : new Control[0])
                .filter(child -> child.isVisible() && child.getBounds().contains(control.toControl(pointer)))
                .findFirst()
                .map(this::within)
                .orElse(control);
    }
}
