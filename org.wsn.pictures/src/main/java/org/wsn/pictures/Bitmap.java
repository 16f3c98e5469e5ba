package org.wsn.pictures;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Pixels as 0xAARRGGBB, row by row from the top. Immutable, and equal only to itself, so that painters can keep their
 * copies.
 */
public final class Bitmap {
    private final int width;
    private final int[] pixels;

    /** The file that it was read from, as a data address; empty if it was drawn. */
    private final String original;

    /** Takes over the array. */
    public Bitmap(int width, int[] pixels) {
        this(width, pixels, "");
    }

    private Bitmap(int width, int[] pixels, String original) {
        this.original = original;
        this.width = width;
        this.pixels = pixels;
    }

    /** Reads a PNG or JPEG of up to so many pixels each way; nothing for any other file. */
    public static Optional<Bitmap> read(byte[] file, int largest) {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            ImageReader reader = ImageIO.getImageReaders(stream).next();
            reader.setInput(stream);
            String format = reader.getFormatName().toLowerCase(Locale.ROOT);
            if (!format.matches("png|jpeg") || Math.max(reader.getWidth(0), reader.getHeight(0)) > largest) {
                return Optional.empty();
            }
            BufferedImage image = reader.read(0);
            reader.dispose();
            return Optional.of(new Bitmap(
                    image.getWidth(),
                    image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()),
                    "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(file)));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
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

    /** As a data address. */
    String address() {
        if (!original.isEmpty()) {
            return original;
        }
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
