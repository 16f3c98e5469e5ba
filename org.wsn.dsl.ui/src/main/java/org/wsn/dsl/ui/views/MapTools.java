package org.wsn.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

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

    final ToolItem legend;
    final ToolItem blocked;
    final ToolItem changes;

    private final Map<Tool, ToolItem> tools = new EnumMap<>(Tool.class);

    /** Takes what to do when a tool is taken up or put down, and when something else is to be shown. */
    MapTools(Composite parent, Runnable picked, Runnable toggled) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        for (Tool tool : Tool.values()) {
            ToolItem button = button(bar, tool.title, tool.help, () -> {
                tools.forEach((other, item) -> item.setSelection(other == tool && item.getSelection()));
                picked.run();
            });
            tools.put(tool, button);
        }
        new ToolItem(bar, SWT.SEPARATOR);
        legend = button(bar, "Legend", "Unfold or fold the legend", toggled);
        blocked = button(
                bar,
                "Blocked",
                "Show the pairs in range that the ground keeps apart. Click any link for its profile.",
                toggled);
        changes = button(bar, "Changes", "Show what the last solve changed", toggled);
    }

    private static ToolItem button(ToolBar bar, String text, String tip, Runnable action) {
        ToolItem button = new ToolItem(bar, SWT.CHECK);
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
