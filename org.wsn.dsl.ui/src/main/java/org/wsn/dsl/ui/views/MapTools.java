package org.wsn.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The buttons over the map: the tools that add something with the next click, and what the map shows on request. */
final class MapTools {
    /** What the next click on the map adds. */
    enum Tool {
        STOP("Add Stop", "Click where the sink is to stop."),
        SENSOR("Add Sensor", "Click where the sensor stands."),
        ZONE("Add Zone", "Click the first corner of a zone to avoid.");

        final String title;
        final String help;

        Tool(String title, String help) {
            this.title = title;
            this.help = help;
        }
    }

    final Button legend;
    final Button blocked;
    final Button changes;

    private final Map<Tool, Button> tools = new EnumMap<>(Tool.class);

    /** Takes what to do when a tool is taken up or put down, and when something else is to be shown. */
    MapTools(Composite parent, Runnable picked, Runnable toggled) {
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.swtDefaults()
                .extendedMargins(4, 0, 0, 0)
                .spacing(3)
                .center(true)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        for (Tool tool : Tool.values()) {
            Button button = button(bar, SWT.TOGGLE, tool.title, tool.help, () -> {
                tools.forEach((other, item) -> item.setSelection(other == tool && item.getSelection()));
                picked.run();
            });
            tools.put(tool, button);
        }

        legend = button(bar, SWT.CHECK, "Legend", "Unfold or fold the legend", toggled);
        blocked = button(
                bar,
                SWT.CHECK,
                "Blocked",
                "Show the pairs in range that the ground keeps apart. Click any link for its profile.",
                toggled);
        changes = button(bar, SWT.CHECK, "Changes", "Show what the last solve changed", toggled);
    }

    private static Button button(Composite bar, int style, String text, String tip, Runnable action) {
        Button button = new Button(bar, style);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** The tool that is in hand. */
    Optional<Tool> held() {
        return Stream.of(Tool.values())
                .filter(tool -> requireNonNull(tools.get(tool)).getSelection())
                .findFirst();
    }

    void putDown() {
        tools.values().forEach(button -> button.setSelection(false));
    }
}
