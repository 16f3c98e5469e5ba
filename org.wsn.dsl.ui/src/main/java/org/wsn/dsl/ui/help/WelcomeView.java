package org.wsn.dsl.ui.help;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.ui.core.Commands;

/** What a first start offers: the guide, and the steps from a survey to a flight. */
public final class WelcomeView extends ViewPart {
    public static final String ID = "org.wsn.welcome";

    private static final String TEXT = """
        New here? <a href="guide">Open the guide</a>. It leads from a survey to a pilot's sheet, with the files under Examples.

        Or go straight ahead:
        1.  <a href="import">Import your survey</a>, with its ground. Import no-fly zones in the same way.
        2.  <a href="org.wsn.mission">Add a mission</a> for a drone, a rover or a boat.
        3.  <a href="org.wsn.solve">Solve</a> it, here or with Ctrl+R. The example that is open solves at once.
        4.  <a href="export">Export</a> the pilot's sheet and the autopilot's plan.

        The Network menu has all of these, and Help has the guide.""";

    private @Nullable Link text;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(14, 12).applyTo(parent);
        text = new Link(parent, SWT.WRAP);
        text.setText(TEXT);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Selection, event -> {
            switch (event.text) {
                case "guide" -> Manual.show("guide");
                case "import" ->
                    Commands.run(IWorkbenchCommandConstants.FILE_IMPORT, Map.of("importWizardId", "org.wsn.import"));
                case "export" ->
                    Commands.run(IWorkbenchCommandConstants.FILE_EXPORT, Map.of("exportWizardId", "org.wsn.export"));
                default -> Commands.run(event.text);
            }
        });
    }

    @Override
    public void setFocus() {
        requireNonNull(text).setFocus();
    }
}
