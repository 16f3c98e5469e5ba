package org.wsn.dsl.elevation;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/**
 * The tags of the first image of a TIFF or BigTIFF file. TIFF libraries for Java load a whole file, or lack predictors.
 */
final class TiffDirectory {
    /** The bytes of each type of value, by its number. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int MOST_TAGS = 1000;
    private static final long MOST_BYTES = 32 << 20;

    final ByteOrder order;
    private final Map<Integer, Tag> tags = new HashMap<>();

    private record Tag(int type, int count, ByteBuffer bytes) {}

    TiffDirectory(FileChannel file) throws IOException {
        ByteBuffer head = Raster.bytes(file, 0, 16);
        order = head.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        boolean big = head.order(order).getShort(2) == '+';
        int word = big ? 8 : 4;
        long start = unsigned(head, word, word);
        long count = unsigned(Raster.bytes(file, start, 8).order(order), 0, big ? 8 : 2);
        int entry = 4 + 2 * word;
        ByteBuffer entries = Raster.bytes(file, start + (big ? 8 : 2), Math.min(MOST_TAGS, count) * entry)
                .order(order);
        long left = MOST_BYTES;
        for (int at = 0; at < entries.limit(); at += entry) {
            int type = entries.getChar(at + 2);
            long values = unsigned(entries, at + 4, word);
            long bytes = type < SIZES.length && values >= 0 ? Math.min(values, MOST_BYTES + 1) * SIZES[type] : 0;
            if (bytes > 0 && bytes <= left) {
                left -= bytes;
                ByteBuffer data = bytes <= word
                        ? entries.slice(at + 4 + word, word)
                        : Raster.bytes(file, unsigned(entries, at + 4 + word, word), bytes);
                tags.put((int) entries.getChar(at), new Tag(type, (int) values, data.order(order)));
            }
        }
    }

    /** A whole number of 1, 2, 4 or 8 bytes. */
    static long unsigned(ByteBuffer bytes, int at, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get(at));
            case 2 -> bytes.getChar(at);
            case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getLong(at);
        };
    }

    /** How many values a tag has; 0 if it is not there. */
    int count(int tag) {
        Tag found = tags.get(tag);
        return found == null ? 0 : found.count;
    }

    /** One of the values of a tag, which must have it. */
    double number(int tag, long index) throws EOFException {
        Tag found = tags.get(tag);
        if (found == null || index >= found.count) {
            throw new EOFException();
        }
        int at = (int) index * SIZES[found.type];
        return found.type == 12 ? found.bytes.getDouble(at) : (double) unsigned(found.bytes, at, SIZES[found.type]);
    }

    int whole(int tag, int otherwise) throws EOFException {
        return count(tag) == 0 ? otherwise : (int) number(tag, 0);
    }

    String text(int tag) {
        Tag found = tags.get(tag);
        return found == null
                ? ""
                : StandardCharsets.ISO_8859_1
                        .decode(found.bytes.slice(0, found.count))
                        .toString()
                        .replace("\0", "")
                        .strip();
    }
}
