package org.wsn.formats.gis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The dBASE table that holds a Shapefile's properties. */
final class Dbase {
    private static final int FIELD = 32;

    /** The code pages by the byte that names a language driver. GDAL writes 87 for whatever it was given. */
    private static final Map<Integer, String> DRIVERS = Map.of(
            1,
            "IBM437",
            2,
            "IBM850",
            3,
            "windows-1252",
            19,
            "windows-31j",
            77,
            "GBK",
            100,
            "IBM852",
            101,
            "IBM866",
            200,
            "windows-1250",
            201,
            "windows-1251",
            202,
            "windows-1254");

    private Dbase() {}

    /** Its rows; nothing for one that is marked as deleted. It takes the text of the cpg file. */
    static List<Optional<Map<String, String>>> read(byte[] bytes, String codePage) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int first = Short.toUnsignedInt(file.getShort(8));
        int size = Short.toUnsignedInt(file.getShort(10));
        int count = Objects.checkIndex(file.getInt(4), Layer.MOST_FEATURES + 1);
        Optional<Charset> declared =
                charset(codePage).or(() -> charset(DRIVERS.getOrDefault(Byte.toUnsignedInt(bytes[29]), "")));
        List<Optional<Map<String, String>>> rows = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            int start = Math.addExact(first, Math.multiplyExact(row, size));
            Map<String, String> values = new LinkedHashMap<>();
            int at = start + 1;
            for (int field = FIELD; bytes[field] != '\r'; field += FIELD) {
                int width = Byte.toUnsignedInt(bytes[field + 16]);
                Objects.checkFromIndexSize(at - start, Math.max(1, width), size);
                // A number that is missing is written as stars.
                values.put(
                        text(bytes, field, 11, declared),
                        text(bytes, at, width, declared).replaceFirst("^\\*+$", ""));
                at += width;
            }
            rows.add(Optional.of(values).filter(kept -> bytes[start] != '*'));
        }
        return rows;
    }

    private static Optional<Charset> charset(String name) {
        String known = name.replaceFirst("(?i)^ANSI ?", "")
                .replaceFirst("^8859-?(\\d+)$", "ISO-8859-$1")
                .replaceFirst("^65001$", "UTF-8")
                .replaceFirst("^(\\d+)$", "cp$1");
        return known.matches("[A-Za-z][\\w-]*") && Charset.isSupported(known)
                ? Optional.of(Charset.forName(known))
                : Optional.empty();
    }

    /** Without a code page it is UTF-8 if it can be, and otherwise Western European. */
    private static String text(byte[] bytes, int start, int length, Optional<Charset> declared) {
        String text = new String(bytes, start, length, declared.orElse(StandardCharsets.UTF_8));
        text = declared.isEmpty() && text.indexOf('\uFFFD') >= 0
                ? new String(bytes, start, length, Charset.forName("windows-1252"))
                : text;
        return text.substring(0, text.indexOf(0) < 0 ? text.length() : text.indexOf(0))
                .strip();
    }
}
