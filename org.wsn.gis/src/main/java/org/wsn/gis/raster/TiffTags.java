package org.wsn.gis.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.util.Optional;
import javax.imageio.stream.ImageInputStream;

/** The tags of the first image of a TIFF file, as numbers and texts. */
final class TiffTags {
    final ByteOrder order;
    private final Directory directory;

    TiffTags(ImageInputStream stream) throws IOException {
        directory = ((CompoundDirectory) new TIFFReader().read(stream)).getDirectory(0);
        order = stream.getByteOrder();
    }

    private Optional<Object> value(int tag) {
        return Optional.ofNullable(directory.getEntryById(tag)).map(Entry::getValue);
    }

    /** How many values a tag has; 0 if it is not there. */
    int count(int tag) {
        return value(tag)
                .map(value -> value.getClass().isArray() ? Array.getLength(value) : 1)
                .orElse(0);
    }

    /** One of the values of a tag, which must have it. */
    double number(int tag, int index) throws EOFException {
        if (index >= count(tag)) {
            throw new EOFException();
        }
        Object all = value(tag).orElseThrow();
        if ((all.getClass().isArray() ? Array.get(all, index) : all) instanceof Number number) {
            return number.doubleValue();
        }
        throw new EOFException();
    }

    int whole(int tag, int otherwise) throws EOFException {
        return count(tag) == 0 ? otherwise : (int) number(tag, 0);
    }

    String text(int tag) {
        return value(tag)
                .map(value -> value instanceof String[] parts ? String.join("", parts) : value.toString())
                .orElse("")
                .strip();
    }
}
