package org.wsn.gis.vector;

import com.google.common.base.Utf8;
import com.linuxense.javadbf.DBFCharsetHelper;
import com.linuxense.javadbf.DBFReader;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/** The dBASE table that holds a Shapefile's properties. */
final class Dbase {
    private static final int SAMPLE = 1 << 18;

    /** GDAL names this language driver for whatever it was given. */
    private static final int ANY = 87;

    private final DBFReader table;

    /** Takes the text of the cpg file, which may be empty. */
    Dbase(InputStream stream, String codePage) throws IOException {
        InputStream buffered = new BufferedInputStream(stream);
        buffered.mark(SAMPLE);
        byte[] start = buffered.readNBytes(SAMPLE);
        buffered.reset();
        int driver = Byte.toUnsignedInt(start[29]);
        int rows = Math.min(
                start.length,
                ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).getChar(8));
        String detected = UniversalDetector.detectCharset(new ByteArrayInputStream(start, rows, start.length - rows));
        Charset charset = named(codePage)
                .or(() -> driver == 0 || driver == ANY
                        ? Optional.empty()
                        : Optional.ofNullable(DBFCharsetHelper.getCharsetByByte(driver)))
                .or(() -> named(
                        Utf8.isWellFormed(start, rows, start.length - rows)
                                ? "UTF-8"
                                : Objects.requireNonNullElse(detected, "")))
                .orElse(Charset.forName("windows-1252"));
        table = new DBFReader(buffered, charset, true);
    }

    private static Optional<Charset> named(String name) {
        String known = name.replaceFirst("(?i)^ANSI ?", "")
                .replaceFirst("^8859-?(\\d+)$", "ISO-8859-$1")
                .replaceFirst("^65001$", "UTF-8")
                .replaceFirst("^(\\d+)$", "cp$1");
        return known.matches("[A-Za-z][\\w-]*") && Charset.isSupported(known)
                ? Optional.of(Charset.forName(known))
                : Optional.empty();
    }

    int size() {
        return table.getRecordCount();
    }

    /** The next row; nothing if it is marked as deleted. The library puts that mark before the fields. */
    Optional<Map<String, String>> next() {
        Object[] cells = Objects.requireNonNull(table.nextRecord());
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 1; i < cells.length; i++) {
            row.put(
                    table.getField(i).getName(),
                    cells[i] instanceof BigDecimal number
                            ? number.stripTrailingZeros().toPlainString()
                            : Objects.toString(cells[i], "").strip());
        }
        return Optional.of(row).filter(kept -> !Boolean.TRUE.equals(cells[0]));
    }
}
