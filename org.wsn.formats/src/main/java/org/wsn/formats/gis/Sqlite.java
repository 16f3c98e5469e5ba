package org.wsn.formats.gis;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads whole tables from the bytes of an SQLite database. The drivers for Java unpack a native library for that, which
 * would slow the start and tie the packages to their platforms.
 */
final class Sqlite {
    private static final int FILE_HEADER = 100;
    private static final int INTERIOR = 5;
    private static final int LEAF = 13;
    private static final Pattern COLUMN =
            Pattern.compile("\\s*(?:\"((?:[^\"]|\"\")*+)\"|'([^']*)'|`([^`]*)`|\\[([^]]*)]|(\\S+))");

    private final ByteBuffer file;
    private final int pageSize;
    private final int usable;
    private final Charset charset;
    /** The pages that the present table has used. No page serves twice, which also ends any circle. */
    private final BitSet seen = new BitSet();

    Sqlite(byte[] bytes) {
        file = ByteBuffer.wrap(bytes);
        pageSize = file.getShort(16) == 1 ? 65_536 : Short.toUnsignedInt(file.getShort(16));
        usable = pageSize - Byte.toUnsignedInt(bytes[20]);
        charset = List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
                .get(file.getInt(56) - 1);
        if (usable < 480) {
            throw new IllegalArgumentException("page size");
        }
    }

    /**
     * Its rows by column, with texts, longs, doubles and byte arrays. Nulls are left out, and with them the row's own
     * number.
     */
    List<Map<String, Object>> table(String name) {
        return List.copyOf(numbered(name).values());
    }

    /** The same by their numbers. */
    Map<Long, Map<String, Object>> numbered(String name) {
        List<Optional<Object>> entry = rows(1).values().stream()
                .filter(row -> row.get(0).equals(Optional.of("table"))
                        && name.equalsIgnoreCase(row.get(1).orElseThrow().toString()))
                .findFirst()
                .orElseThrow();
        List<String> columns = columns(entry.get(4).orElseThrow().toString());
        Map<Long, Map<String, Object>> table = new TreeMap<>();
        rows(Integer.parseInt(entry.get(3).orElseThrow().toString())).forEach((number, row) -> {
            Map<String, Object> values = new LinkedHashMap<>();
            IntStream.range(0, row.size())
                    .forEach(i -> row.get(i).ifPresent(value -> values.put(columns.get(i), value)));
            table.put(number, values);
        });
        return table;
    }

    /** The first word of each part of a CREATE TABLE. The constraints come last, where no value reaches. */
    private static List<String> columns(String statement) {
        List<String> names = new ArrayList<>();
        int depth = 0;
        char quote = 0;
        for (int i = 0; i < statement.length(); i++) {
            char c = statement.charAt(i);
            if (quote != 0 || "\"'`[".indexOf(c) >= 0) {
                quote = quote == 0 ? c : c == (quote == '[' ? ']' : quote) ? 0 : quote;
                continue;
            }
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            Matcher name = COLUMN.matcher(statement).region(i + 1, statement.length());
            if (depth == 1 && (c == '(' || c == ',') && name.lookingAt()) {
                names.add(IntStream.rangeClosed(1, 5)
                        .mapToObj(name::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()
                        .replace("\"\"", "\""));
            }
        }
        return names;
    }

    private ByteBuffer page(int number) {
        ByteBuffer page = file.slice(Math.multiplyExact(number - 1, pageSize), usable);
        if (seen.get(number)) {
            throw new IllegalArgumentException("page used twice");
        }
        seen.set(number);
        return page;
    }

    private Map<Long, List<Optional<Object>>> rows(int root) {
        seen.clear();
        Map<Long, List<Optional<Object>>> rows = new TreeMap<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            int start = waiting.element() == 1 ? FILE_HEADER : 0;
            ByteBuffer page = page(waiting.remove());
            boolean leaf = page.get(start) == LEAF;
            if (!leaf && page.get(start) != INTERIOR) {
                throw new IllegalArgumentException("page type");
            }

            for (int cell = 0; cell < Short.toUnsignedInt(page.getShort(start + 3)); cell++) {
                page.position(Short.toUnsignedInt(page.getShort(start + (leaf ? 8 : 12) + 2 * cell)));
                if (leaf) {
                    int size = Math.toIntExact(varint(page));
                    rows.put(varint(page), values(payload(page, size)));
                } else {
                    waiting.add(page.getInt());
                }
            }
            if (!leaf) {
                waiting.add(page.getInt(start + 8));
            }
            if (rows.size() > Layer.MOST_FEATURES) {
                throw new Layer.TooLargeException();
            }
        }
        return rows;
    }

    /** A long row goes on in a chain of further pages. */
    private ByteBuffer payload(ByteBuffer cell, int size) {
        byte[] bytes = new byte[Objects.checkIndex(size, file.capacity())];
        int least = (usable - 12) * 32 / 255 - 23;
        int spilled = least + (bytes.length - least) % (usable - 4);
        int local = bytes.length <= usable - 35 ? bytes.length : spilled <= usable - 35 ? spilled : least;
        cell.get(bytes, 0, local);
        int next = local < bytes.length ? cell.getInt() : 0;
        for (int done = local; done < bytes.length; done += usable - 4) {
            ByteBuffer page = page(next);
            next = page.getInt();
            page.get(bytes, done, Math.min(usable - 4, bytes.length - done));
        }
        return ByteBuffer.wrap(bytes);
    }

    private List<Optional<Object>> values(ByteBuffer record) {
        int end = Math.toIntExact(varint(record));
        ByteBuffer body = record.slice(end, record.capacity() - end);
        List<Optional<Object>> values = new ArrayList<>();
        while (record.position() < end) {
            int type = Math.toIntExact(varint(record));
            values.add(type == 0 ? Optional.empty() : Optional.of(value(type, body)));
        }
        return values;
    }

    private Object value(int type, ByteBuffer body) {
        if (type == 7) {
            return body.getDouble();
        }
        if (type == 8 || type == 9) {
            return type - 8L;
        }
        byte[] bytes = new byte
                [Objects.checkIndex(
                        type >= 12 ? (type - 12) / 2 : new int[] {0, 1, 2, 3, 4, 6, 8}[type], body.remaining() + 1)];
        body.get(bytes);
        return type < 12
                ? (Object) new BigInteger(bytes).longValue()
                : type % 2 == 0 ? bytes : new String(bytes, charset);
    }

    private static long varint(ByteBuffer bytes) {
        long value = 0;
        for (int i = 0; i < 8; i++) {
            byte next = bytes.get();
            value = (value << 7) | (next & 0x7F);
            if (next >= 0) {
                return value;
            }
        }
        return (value << 8) | Byte.toUnsignedInt(bytes.get());
    }
}
