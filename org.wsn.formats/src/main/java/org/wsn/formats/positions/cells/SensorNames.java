package org.wsn.formats.positions.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** Finds a network's sensors by the names in another file, which may be in another letter case or number format. */
public final class SensorNames {
    private final List<String> all;
    private final Map<String, Integer> exact = new HashMap<>();

    /** -1 where several sensors look alike. */
    private final Map<String, Integer> alike = new HashMap<>();

    public SensorNames(List<String> all) {
        this.all = all;
        for (int j = 0; j < all.size(); j++) {
            exact.putIfAbsent(all.get(j), j);
            alike.merge(plain(all.get(j)), j, (one, other) -> -1);
        }
    }

    public List<String> all() {
        return all;
    }

    public OptionalInt indexOf(String name) {
        Integer known = exact.get(name);
        int index = known != null ? known : alike.getOrDefault(plain(name), -1);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceFirst("^0*(\\d+?)([.,]0*)?$", "$1")
                .replaceAll("[-_\\s]+", "_");
    }
}
