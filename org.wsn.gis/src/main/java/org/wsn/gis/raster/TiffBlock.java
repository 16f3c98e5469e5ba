package org.wsn.gis.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * One tile or strip of a TIFF file, seen as a file of its own. Given the whole file, TwelveMonkeys unpacks every block above a
 * region, and fails on a region that starts right of the first tile.
 */
final class TiffBlock extends ImageInputStreamImpl {
    private static final int HEADER = 256;

    private final ByteBuffer header = ByteBuffer.allocate(HEADER);
    private final ImageInputStream file;
    private final long offset;

    TiffBlock(ImageInputStream file, TiffTags tags, int width, int rows, long offset, int bytes) throws IOException {
        this.file = file;
        this.offset = offset;
        Map<Integer, Integer> own = new TreeMap<>(Map.of(
                TIFF.TAG_IMAGE_WIDTH, width,
                TIFF.TAG_IMAGE_HEIGHT, rows,
                TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1,
                TIFF.TAG_STRIP_OFFSETS, HEADER,
                TIFF.TAG_STRIP_BYTE_COUNTS, bytes));
        for (int tag :
                new int[] {TIFF.TAG_BITS_PER_SAMPLE, TIFF.TAG_COMPRESSION, TIFF.TAG_PREDICTOR, TIFF.TAG_SAMPLE_FORMAT
                }) {
            own.put(tag, tags.whole(tag, 1));
        }
        header.order(tags.order).putChar(tags.order.equals(ByteOrder.BIG_ENDIAN) ? (char) 0x4D4D : (char) 0x4949);
        header.putShort((short) TIFF.TIFF_MAGIC).putInt(8).putShort((short) own.size());
        own.forEach((tag, value) -> header.putShort(tag.shortValue())
                .putShort(TIFF.TYPE_LONG)
                .putInt(1)
                .putInt(value));
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int start, int length) throws IOException {
        int count;
        if (streamPos < HEADER) {
            count = Math.min(length, HEADER - (int) streamPos);
            header.get((int) streamPos, into, start, count);
        } else {
            file.seek(offset + streamPos - HEADER);
            count = file.read(into, start, length);
        }
        streamPos += Math.max(0, count);
        return count;
    }
}
