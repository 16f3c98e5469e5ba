package org.wsn.formats.export.autopilots;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wsn.dsl.units.Figures;

/** A mission in the QGC WPL 110 form. */
public final class WaypointFile {
    private WaypointFile() {}

    public static String of(VehicleMission vehicle) {
        List<MissionItem> items = new ArrayList<>(vehicle.items);
        items.add(0, MissionItem.home(vehicle.projection.toDegrees(vehicle.home), vehicle.home.z()));
        return IntStream.range(0, items.size())
                .mapToObj(i -> row(i, items.get(i)))
                .collect(joining("", "QGC WPL 110\n", ""));
    }

    private static String row(int index, MissionItem item) {
        List<Double> values = item.parameters();
        return String.format(
                Locale.ROOT,
                "%d\t%d\t%d\t%d\t%s\t%.7f\t%.7f\t%.2f\t1\n",
                index,
                index == 0 ? 1 : 0,
                item.frame(),
                item.command(),
                values.subList(0, 4).stream()
                        .map(value -> value.isNaN() ? "NaN" : Figures.decimals(value, 6))
                        .collect(joining("\t")),
                values.get(4),
                values.get(5),
                values.get(6));
    }
}
