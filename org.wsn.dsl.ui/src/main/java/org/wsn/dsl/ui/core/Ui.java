package org.wsn.dsl.ui.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.wsn.pictures.Theme;

/** The plug-in's access to the display, the theme, its own files and the log. */
public final class Ui {
    /** The plug-in's id. */
    public static final String ID = "org.wsn.dsl.ui";

    private Ui() {}

    /** Runs something on the UI thread soon, unless the workbench has closed. */
    public static void later(Runnable action) {
        if (PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(action);
        }
    }

    public static Theme theme() {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        boolean dark = engine != null
                && engine.getActiveTheme() != null
                && engine.getActiveTheme().getId().contains("dark");
        return dark ? Theme.DARK : Theme.LIGHT;
    }

    /** The theme that is legible on a control. After a change of theme, some controls keep their background until a restart. */
    public static Theme themeOn(Control control) {
        Color paper = control.getBackground();
        return paper.getRed() + paper.getGreen() + paper.getBlue() < 3 * 128 ? Theme.DARK : Theme.LIGHT;
    }

    public static Color colour(int rgb) {
        return new Color((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255);
    }

    /** Its address names the plug-in, so it still holds when the workbench has stored it and is started again. */
    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** An icon that lives as long as the display. */
    public static Image image(String name) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor(ID + name) == null) {
            images.put(ID + name, icon(name));
        }
        return images.get(ID + name);
    }

    /** The text of each example, by file name. */
    public static SortedMap<String, String> examples() {
        SortedMap<String, String> examples = new TreeMap<>();
        for (URL entry : Collections.list(bundle().findEntries("examples", "*.wsn", false))) {
            try (InputStream stream = entry.openStream()) {
                examples.put(
                        entry.getPath().substring(entry.getPath().lastIndexOf('/') + 1),
                        new String(stream.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return examples;
    }

    /** The names of all files that come with the examples. */
    public static List<String> exampleFiles() {
        return Collections.list(bundle().findEntries("examples", "*.*", false)).stream()
                .map(entry -> entry.getPath().substring(entry.getPath().lastIndexOf('/') + 1))
                .sorted()
                .toList();
    }

    /** Records a fault of the program, not of the user. */
    public static void log(Exception fault) {
        ILog.of(bundle()).error(String.valueOf(fault.getMessage()), fault);
    }

    static Bundle bundle() {
        return FrameworkUtil.getBundle(Ui.class);
    }
}
