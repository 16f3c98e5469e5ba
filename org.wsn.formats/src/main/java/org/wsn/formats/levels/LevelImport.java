package org.wsn.formats.levels;

import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.analysis.ModelText;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Equipment;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.formats.positions.cells.SensorNames;
import org.wsn.formats.positions.readers.Content;
import org.wsn.formats.positions.source.Source;

/** Writes measured levels into a network as {@code charge} and {@code dead}. Nothing else in its text changes. */
public final class LevelImport {
    private static final int NAMED = 12;
    /** A fresh battery often measures a little more than it is rated for. */
    private static final double MOST_SHARE = 1.1;

    private final Network network;
    private final Source source;

    private LevelImport(Network network, Source source) {
        this.network = network;
        this.source = source;
    }

    /** The network's new text. */
    public static String into(Analysis analysis, Content content, Source source) throws InputException {
        Network network = analysis.root()
                .orElseThrow(() -> new InputException("The network repeats a setting. Correct that and try again."));
        return Edit.apply(
                analysis.text(),
                new ModelText(analysis.syntax()).edits(new LevelImport(network, source).changes(content)));
    }

    private List<Change> changes(Content content) throws InputException {
        SensorNames names = new SensorNames(
                network.getSensors().stream().map(Sensor::getName).toList());
        Map<Sensor, Double> shares = new LinkedHashMap<>();
        Set<String> unknown = new LinkedHashSet<>();
        for (LevelTable.Level level : LevelTable.read(content, names, source)) {
            OptionalInt index = names.indexOf(level.name());
            if (index.isEmpty()) {
                unknown.add(Names.show(level.name()));
            } else if (level.left().isPresent()) {
                Sensor sensor = network.getSensors().get(index.getAsInt());
                shares.put(sensor, share(sensor, level));
            }
        }
        List<String> dead =
                shown(network.getSensors().stream().filter(sensor -> shares.getOrDefault(sensor, 1.0) == 0));
        if (network.getSensors().stream()
                .allMatch(sensor -> shares.getOrDefault(sensor, sensor.isDead() ? 0.0 : 1.0) == 0)) {
            throw source.fault(
                    "",
                    "By this table every sensor is dead, which leaves nothing to plan. Check its column of levels.");
        }
        source.notes.add("Wrote the charge of " + Figures.count(shares.size() - dead.size(), "sensor") + "."
                + (dead.isEmpty() ? "" : " Dead: " + Names.list(dead, "and", NAMED) + "."));
        List<String> silent =
                shown(network.getSensors().stream().filter(sensor -> !shares.containsKey(sensor) && !sensor.isDead()));
        if (!silent.isEmpty()) {
            source.warnings.add("The table has no level for " + Names.list(silent, "or", NAMED)
                    + ". The network keeps what it says of those.");
        }
        if (!unknown.isEmpty()) {
            source.warnings.add("The network has no sensor called " + Names.list(List.copyOf(unknown), "or", 100)
                    + ". Those rows were left out.");
        }
        return shares.entrySet().stream()
                .flatMap(entry -> changes(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static List<String> shown(Stream<Sensor> sensors) {
        return sensors.map(sensor -> Names.show(sensor.getName())).toList();
    }

    private static Stream<Change> changes(Sensor sensor, double share) {
        Change charge = share > 0
                ? Change.set(
                        sensor,
                        Literals.EQUIPMENT__CHARGE,
                        Figures.number(100 * share * (1 + 1e-12), 4, RoundingMode.FLOOR) + " %")
                : Change.remove(Where.of(sensor, Literals.EQUIPMENT__CHARGE));
        Change dead = share > 0
                ? Change.remove(Where.of(sensor, Literals.SENSOR__DEAD))
                : Change.set(sensor, Literals.SENSOR__DEAD, "");
        return Stream.concat(
                Stream.of(charge).filter(any -> share > 0 || sensor.getCharge() != null),
                Stream.of(dead).filter(any -> sensor.isDead() == (share > 0)));
    }

    private double share(Sensor sensor, LevelTable.Level level) throws InputException {
        double left = level.left().orElseThrow();
        Equipment owner = sensor.getEnergy() == null && network.getDefaults() != null ? network.getDefaults() : sensor;
        double full = Values.orDefault(owner, Literals.EQUIPMENT__ENERGY);
        double share = left == 0 || level.dimension() == Dimension.SHARE
                ? left
                : left * (level.dimension() == Dimension.CHARGE ? volts(owner, level) : 1) / full;
        if (share < 0 || share > MOST_SHARE) {
            throw source.fault(
                    level.row().place(),
                    Names.show(sensor.getName()) + " would have " + Figures.percent(share) + " of its "
                            + Figures.joules(full) + " left. Correct the row, its unit, or the sensor's energy.");
        }
        if (share > 1) {
            source.notes.add("Levels a little over a full battery were written as 100 %.");
        }
        return Math.min(1, share);
    }

    private double volts(Equipment owner, LevelTable.Level level) throws InputException {
        OptionalDouble rated = owner.getEnergy() == null
                ? OptionalDouble.empty()
                : Values.si(owner.getEnergy().getVoltage());
        return (rated.isPresent() ? rated : source.options.voltage())
                .orElseThrow(
                        () -> source.fault(
                                level.row().place(),
                                "This level is a charge, but the network does not give that battery's voltage. Add --voltage, as in --voltage 3V."));
    }
}
