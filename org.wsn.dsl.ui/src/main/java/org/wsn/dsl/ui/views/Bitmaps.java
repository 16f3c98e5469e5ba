package org.wsn.dsl.ui.views;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Transform;
import org.wsn.pictures.Bitmap;
import org.wsn.pictures.Shape;

/** Paints bitmaps, and keeps SWT's copies of those that the last picture had. */
final class Bitmaps {
    private final Map<Bitmap, Image> images = new HashMap<>();
    private final Set<Bitmap> used = new HashSet<>();

    void paint(GC gc, Shape.Image shape) {
        Bitmap bitmap = shape.bitmap();
        used.add(bitmap);
        Image image = images.computeIfAbsent(bitmap, unseen -> new Image(gc.getDevice(), data(bitmap)));
        Transform before = new Transform(gc.getDevice());
        Transform stretch = new Transform(gc.getDevice());
        gc.getTransform(before);
        gc.getTransform(stretch);
        stretch.translate((float) shape.x(), (float) shape.y());
        stretch.scale((float) (shape.width() / bitmap.width()), (float) (shape.height() / bitmap.height()));
        gc.setTransform(stretch);
        // Smoothed edges would leave a seam between tiles.
        gc.setAntialias(SWT.OFF);
        gc.drawImage(image, 0, 0);
        gc.setAntialias(SWT.ON);
        gc.setTransform(before);
        List.of(before, stretch).forEach(Transform::dispose);
    }

    private static ImageData data(Bitmap bitmap) {
        ImageData data = new ImageData(bitmap.width(), bitmap.height(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        int[] row = new int[bitmap.width()];
        byte[] alphas = new byte[row.length * bitmap.height()];
        boolean opaque = true;
        for (int y = 0; y < bitmap.height(); y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = bitmap.pixel(x, y) & 0xFFFFFF;
                alphas[y * row.length + x] = (byte) (bitmap.pixel(x, y) >>> 24);
                opaque &= bitmap.pixel(x, y) >>> 24 == 255;
            }
            data.setPixels(0, y, row.length, row, 0);
        }
        data.alphaData = opaque ? null : alphas;
        return data;
    }

    /** Frees those that have not been painted since the last call. */
    void sweep() {
        images.forEach((bitmap, image) -> {
            if (!used.contains(bitmap)) {
                image.dispose();
            }
        });
        images.keySet().retainAll(used);
        used.clear();
    }
}
