package org.wsn.dsl.meta;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Unit;

/**
 * A radio's figures from its data sheet, as chips.txt has them.
 *
 * @param purpose its standard, and where it is found
 * @param settings the values as they would be written, by keyword
 * @param slowest its lowest bitrate, and {@code fastest} its highest
 * @param longest the bits of payload and overhead in its longest packet
 * @param lowest its lowest frequency, and {@code highest} its highest
 */
public record Chip(
        String name,
        String purpose,
        Map<String, String> settings,
        double slowest,
        double fastest,
        double longest,
        double lowest,
        double highest,
        String source) {
    private static final List<Chip> ALL = read();

    public static List<Chip> all() {
        return ALL;
    }

    /** The chip with this name in any letter case. */
    public static Optional<Chip> named(@Nullable String name) {
        return name == null
                ? Optional.empty()
                : ALL.stream().filter(chip -> chip.name.equalsIgnoreCase(name)).findFirst();
    }

    public boolean isLoRa() {
        return purpose.startsWith("LoRa");
    }

    /** Its settings in one line. */
    public String summary() {
        return settings.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(joining(", "));
    }

    private static List<Chip> read() {
        try (InputStream stream = requireNonNull(Chip.class.getResourceAsStream("chips.txt"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" *\\| *", -1))
                    .map(cells -> {
                        Map<String, String> settings = new LinkedHashMap<>();
                        Stream.of(cells[2].split(", ", -1))
                                .map(setting -> setting.split(" ", 2))
                                .forEach(pair -> settings.put(pair[0], pair[1]));
                        double[] rates = span(cells[3], Dimension.DATA_RATE);
                        double[] band = span(cells[5], Dimension.FREQUENCY);
                        return new Chip(
                                cells[0],
                                cells[1],
                                Collections.unmodifiableMap(settings),
                                rates[0],
                                rates[1],
                                Unit.quantity(cells[4], Dimension.DATA).orElseThrow(),
                                band[0],
                                band[1],
                                cells[6]);
                    })
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double[] span(String cell, Dimension dimension) {
        return Stream.of(cell.split(", ", -1))
                .mapToDouble(end -> Unit.quantity(end, dimension).orElseThrow())
                .toArray();
    }
}
