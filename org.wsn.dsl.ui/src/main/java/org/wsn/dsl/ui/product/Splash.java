package org.wsn.dsl.ui.product;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.pictures.Theme;

/** The window that shows while the workbench starts. The platform's own needs a native launcher, which we lack. */
final class Splash {
    private static final int PAINT_MILLIS = 500;

    private Splash() {}

    static Shell open(Display display) {
        Shell shell = new Shell(display, SWT.NO_TRIM);
        shell.setText("Starting");
        Image logo = ImageDescriptor.createFromURL(
                        FrameworkUtil.getBundle(Splash.class).getEntry("icons/wsn128.png"))
                .createImage(display);
        Font large = FontDescriptor.createFrom(display.getSystemFont())
                .setHeight(22)
                .setStyle(SWT.BOLD)
                .createFont(display);
        shell.addDisposeListener(event -> List.of(logo, large).forEach(org.eclipse.swt.graphics.Resource::dispose));
        AtomicBoolean painted = new AtomicBoolean();
        shell.addPaintListener(event -> {
            GC gc = event.gc;
            gc.setBackground(Ui.colour(Theme.LIGHT.paper()));
            gc.fillRectangle(shell.getClientArea());
            gc.setForeground(Ui.colour(Theme.LIGHT.muted()));
            gc.drawRectangle(0, 0, shell.getSize().x - 1, shell.getSize().y - 1);
            gc.drawImage(logo, 32, 36);
            gc.drawString("Tours for the longest network lifetime", 186, 110, true);
            gc.setForeground(Ui.colour(Theme.LIGHT.ink()));
            gc.setFont(large);
            gc.drawString("WSN Workbench", 184, 66, true);
            painted.set(true);
        });
        Rectangle screen = display.getPrimaryMonitor().getBounds();
        shell.setBounds(screen.x + (screen.width - 520) / 2, screen.y + (screen.height - 200) / 2, 520, 200);
        shell.open();
        // Nothing is drawn while the workbench loads, so the picture must be there before.
        long deadline = System.nanoTime() + PAINT_MILLIS * 1_000_000L;
        while (display.readAndDispatch() || (!painted.get() && System.nanoTime() < deadline)) {
            Thread.onSpinWait();
        }
        return shell;
    }
}
