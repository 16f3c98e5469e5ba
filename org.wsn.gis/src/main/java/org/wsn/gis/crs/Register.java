package org.wsn.gis.crs;

import static java.util.Objects.requireNonNull;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.proj4j.CRSFactory;

/** Proj4J's copy of the EPSG register, with the names that Proj4J itself passes over. It is read on first use. */
final class Register {
    private static final Map<Integer, Entry> ENTRIES = read();

    /** A system's name, and its parameters as PROJ writes them. */
    record Entry(int code, String name, String parameters) {}

    private Register() {}

    static Optional<Entry> entry(int code) {
        return Optional.ofNullable(ENTRIES.get(code));
    }

    static List<Entry> inDegrees() {
        return ENTRIES.values().stream()
                .filter(entry -> entry.parameters.startsWith("+proj=longlat"))
                .toList();
    }

    /** Each entry has its name in a comment on the line before it. */
    private static Map<Integer, Entry> read() {
        try {
            List<String> lines = Resources.readLines(
                    requireNonNull(CRSFactory.class.getResource("/proj4/nad/epsg")), StandardCharsets.ISO_8859_1);
            Map<Integer, Entry> entries = new HashMap<>();
            for (int i = 1; i < lines.size(); i++) {
                String line = lines.get(i);
                if (line.startsWith("<")) {
                    int end = line.indexOf('>');
                    int code = Integer.parseInt(line.substring(1, end));
                    entries.put(
                            code,
                            new Entry(
                                    code,
                                    lines.get(i - 1).substring(1).strip(),
                                    line.substring(end + 1).replace("<>", "").strip()));
                }
            }
            return entries;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
