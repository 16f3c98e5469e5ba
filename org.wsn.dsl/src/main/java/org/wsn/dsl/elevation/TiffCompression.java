package org.wsn.dsl.elevation;

import java.io.EOFException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The ways in which a block of a TIFF is packed. Each unpacks only as much as its caller has room for. */
enum TiffCompression {
    NONE,
    LZW,
    DEFLATE,
    PACK_BITS;

    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    /** By the value of its tag. */
    static Optional<TiffCompression> of(int code) {
        return Optional.ofNullable(Map.of(1, NONE, 5, LZW, 8, DEFLATE, 32_946, DEFLATE, 32_773, PACK_BITS)
                .get(code));
    }

    /** Fills {@code plain}, or throws if the data end or are damaged before that. */
    void unpack(byte[] packed, byte[] plain) throws EOFException {
        int filled =
                switch (this) {
                    case NONE ->
                        ByteBuffer.wrap(plain)
                                .put(packed, 0, Math.min(packed.length, plain.length))
                                .position();
                    case LZW -> lzw(packed, plain);
                    case DEFLATE -> inflate(packed, plain);
                    case PACK_BITS -> packBits(packed, plain);
                };
        if (filled < plain.length) {
            throw new EOFException();
        }
    }

    private static int inflate(byte[] packed, byte[] plain) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            return inflater.inflate(plain);
        } catch (DataFormatException damaged) {
            return 0;
        } finally {
            inflater.end();
        }
    }

    private static int packBits(byte[] packed, byte[] plain) {
        int filled = 0;
        for (int at = 0; at + 1 < packed.length && filled < plain.length; ) {
            int run = packed[at++];
            for (int i = 0;
                    run != Byte.MIN_VALUE && i <= Math.abs(run) && at < packed.length && filled < plain.length;
                    i++) {
                plain[filled++] = packed[run >= 0 || i == -run ? at++ : at];
            }
        }
        return filled;
    }

    /** A code stands for an earlier stretch of the output, and so needs only that stretch's start and length. */
    private static int lzw(byte[] packed, byte[] plain) {
        int[] start = new int[CODES];
        int[] length = new int[CODES];
        int next = END + 1;
        int filled = 0;
        int last = 0;
        for (long bit = 0; filled < plain.length; ) {
            // TIFF widens its codes one entry early.
            int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(next + 1));
            int code = bits(packed, bit, width);
            bit += width;
            if (code == CLEAR) {
                next = END + 1;
                last = 0;
                continue;
            }
            if (last > 0 && next < CODES) {
                start[next] = filled - last;
                length[next++] = last + 1;
            }
            if (code == END || code >= next) {
                break;
            }
            last = code < CLEAR ? 1 : length[code];
            for (int i = 0; i < last && filled < plain.length; i++) {
                plain[filled++] = code < CLEAR ? (byte) code : plain[start[code] + i];
            }
        }
        return filled;
    }

    private static int bits(byte[] packed, long bit, int width) {
        if (bit + width > 8L * packed.length) {
            return END;
        }
        int three = 0;
        for (int i = (int) (bit >> 3); i < (bit >> 3) + 3; i++) {
            three = (three << 8) | (i < packed.length ? packed[i] & 255 : 0);
        }
        return (three >> (24 - width - (int) (bit & 7))) & ((1 << width) - 1);
    }
}
