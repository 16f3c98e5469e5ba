package org.wsn.pictures;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Pixels as 0xAARRGGBB, row by row from the top. Immutable, and equal only to itself, so that painters can keep their
 * copies.
 */
public final class Bitmap {
    private final int width;
    private final int[] pixels;

    /** Takes over the array. */
    public Bitmap(int width, int[] pixels) {
        this.width = width;
        this.pixels = pixels;
    }

    public int width() {
        return width;
    }

    public int height() {
        return pixels.length / width;
    }

    public int pixel(int x, int y) {
        return pixels[y * width + x];
    }

    /** As a PNG in a data address. */
    String address() {
        BufferedImage image = new BufferedImage(width, height(), BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height(), pixels, 0, width);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
