package org.wsn.tests.workbench;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** What works the keyboard and the mouse. Keys have xdotool's names, and places are on the screen. */
interface Hands {
    void key(String chord);

    /** Types one line, with so many milliseconds from one key to the next. */
    void type(String line, int millis);

    void point(Point place);

    /** Clicks where the pointer is. Buttons 4 and 5 are the wheel. */
    void click(int button, int times);

    /** Drags from where the pointer is. */
    void drag(int right, int down);

    /** Opens a control's context menu where the pointer is, and chooses the item that starts with a text. */
    void choose(Control control, String item);
}
