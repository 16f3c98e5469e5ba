package org.wsn.dsl.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.pictures.Picture;
import org.wsn.pictures.Shape;
import org.wsn.pictures.Shape.Arrow;
import org.wsn.pictures.Shape.Box;
import org.wsn.pictures.Shape.Disc;
import org.wsn.pictures.Shape.Label;
import org.wsn.pictures.Shape.Line;
import org.wsn.pictures.Theme;

/** Paints the shared pictures with SWT. */
public class PictureCanvas extends Canvas {
    /** With more shapes than this, thin lines and small discs are drawn plainly, which is several times quicker. */
    private static final int CROWDED = 3000;

    private final Font plain;
    private final Font bold;
    private final Bitmaps bitmaps = new Bitmaps();
    private Source source = message("");

    /** Makes the picture for a size. */
    @FunctionalInterface
    public interface Source {
        Picture draw(int width, int height, Theme theme);
    }

    public PictureCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        FontData data = getDisplay().getSystemFont().getFontData()[0];
        data.setHeight(Math.round(Label.SIZE * 72f / getDisplay().getDPI().y));
        plain = new Font(getDisplay(), data);
        data.setStyle(SWT.BOLD);
        bold = new Font(getDisplay(), data);
        addPaintListener(event -> paint(event.gc, picture()));
        addDisposeListener(event -> List.of(plain, bold).forEach(Font::dispose));
        addDisposeListener(event -> bitmaps.sweep());
    }

    /** A picture that is only a text, broken into lines that fit. */
    public static Source message(String text) {
        return (width, height, theme) -> {
            List<String> lines = Label.wrap(text, width - 16);
            return new Picture(
                    width,
                    height,
                    theme.paper(),
                    IntStream.range(0, lines.size())
                            .<Shape>mapToObj(line -> new Label(
                                    width / 2.0,
                                    height / 2.0 + 1.4 * Label.SIZE * (line - (lines.size() - 1) / 2.0),
                                    lines.get(line),
                                    theme.muted(),
                                    0.5,
                                    false))
                            .toList());
        };
    }

    public final void show(Source next) {
        source = next;
        redraw();
    }

    /** What the canvas shows now. */
    public final Picture picture() {
        return source.draw(Math.max(1, getSize().x), Math.max(1, getSize().y), Ui.theme());
    }

    private void paint(GC gc, Picture picture) {
        gc.setBackground(Ui.colour(picture.background()));
        gc.fillRectangle(0, 0, picture.width(), picture.height());
        boolean crowded = picture.shapes().size() > CROWDED;
        for (Shape shape : picture.shapes()) {
            if (shape instanceof Line line) {
                gc.setAntialias(crowded && line.width() <= 1 ? SWT.OFF : SWT.ON);
                pen(gc, line.colour(), line.width(), line.dashed());
                gc.drawLine(pixel(line.x1()), pixel(line.y1()), pixel(line.x2()), pixel(line.y2()));
            } else if (shape instanceof Disc disc) {
                paint(gc, disc, crowded);
            } else if (shape instanceof Box box) {
                paint(gc, box);
            } else if (shape instanceof Shape.Area area) {
                paint(gc, area);
            } else if (shape instanceof Shape.Image image) {
                bitmaps.paint(gc, image);
            } else if (shape instanceof Arrow arrow) {
                gc.setAntialias(SWT.ON);
                gc.setBackground(Ui.colour(arrow.fill()));
                gc.fillPolygon(Arrays.stream(arrow.corners())
                        .mapToInt(PictureCanvas::pixel)
                        .toArray());
            } else if (shape instanceof Label label) {
                gc.setFont(label.bold() ? bold : plain);
                gc.setForeground(Ui.colour(label.colour()));
                Point size = gc.stringExtent(label.text());
                gc.drawString(
                        label.text(),
                        pixel(label.x() - label.anchor() * size.x),
                        pixel(label.y() - size.y / 2.0),
                        true);
            }
        }
        bitmaps.sweep();
    }

    private static void paint(GC gc, Disc disc, boolean crowded) {
        int radius = Math.max(1, pixel(disc.radius()));
        int left = pixel(disc.x()) - radius;
        int top = pixel(disc.y()) - radius;
        if (crowded && disc.outline() == Shape.NONE) {
            paint(gc, new Box(left, top, 2 * radius - 1, 2 * radius - 1, disc.fill(), Shape.NONE));
            return;
        }
        gc.setAntialias(SWT.ON);
        if (disc.fill() != Shape.NONE) {
            gc.setBackground(Ui.colour(disc.fill()));
            gc.fillOval(left, top, 2 * radius + 1, 2 * radius + 1);
        }
        if (disc.outline() != Shape.NONE) {
            pen(gc, disc.outline(), Math.floor(disc.width()), false);
            gc.drawOval(left, top, 2 * radius, 2 * radius);
        }
    }

    private static void paint(GC gc, Shape.Area area) {
        List<int[]> rings = area.rings().stream()
                .map(ring -> ring.stream().mapToInt(PictureCanvas::pixel).toArray())
                .toList();
        gc.setAntialias(SWT.ON);
        if (area.fill() != Shape.NONE && !rings.isEmpty()) {
            // Each ring is reached from the first corner and left the same way, which the even-odd rule does not see.
            gc.setBackground(Ui.colour(area.fill()));
            gc.setFillRule(SWT.FILL_EVEN_ODD);
            gc.setAlpha((int) (255 * area.opacity()));
            gc.fillPolygon(rings.stream()
                    .flatMapToInt(ring -> IntStream.concat(
                            IntStream.of(ring), IntStream.of(ring[0], ring[1], rings.get(0)[0], rings.get(0)[1])))
                    .toArray());
            gc.setAlpha(255);
        }
        if (area.outline() != Shape.NONE) {
            pen(gc, area.outline(), 1, false);
            rings.forEach(gc::drawPolygon);
        }
    }

    private static void paint(GC gc, Box box) {
        gc.setBackground(Ui.colour(box.fill()));
        gc.fillRectangle(pixel(box.x()), pixel(box.y()), pixel(box.width()), pixel(box.height()));
        if (box.outline() != Shape.NONE) {
            pen(gc, box.outline(), 1, false);
            gc.drawRectangle(pixel(box.x()), pixel(box.y()), pixel(box.width()), pixel(box.height()));
        }
    }

    private static void pen(GC gc, int colour, double width, boolean dashed) {
        gc.setForeground(Ui.colour(colour));
        gc.setLineWidth(Math.max(1, pixel(width)));
        gc.setLineStyle(dashed ? SWT.LINE_DASH : SWT.LINE_SOLID);
    }

    private static int pixel(double value) {
        return (int) Math.round(Math.max(-1e6, Math.min(1e6, value)));
    }
}
