package org.wsn.dsl.model;

import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.graph.Grid;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sensor;

/** The round settings that would join all sensors over ground that casts shadows. */
public final class Joining {
    /** Ranges are tried in steps of a tenth, up to about ten times what open ground would need. */
    private static final int STEPS = 25;

    private Joining() {}

    /** The least range, in metres. */
    public static OptionalDouble range(Network network) {
        double open = Grid.joiningRadius(
                network.sensors().stream().map(Sensor::position).toList());
        return DoubleStream.iterate(Math.max(1, open - Point.SLACK / 2), metres -> 1.1 * metres)
                .limit(STEPS)
                .map(metres -> Double.parseDouble(Figures.number(metres, 2, RoundingMode.CEILING)))
                .filter(metres -> joins(network, network.radio().withRange(metres)))
                .findFirst();
    }

    /** The least antenna, in metres. */
    public static OptionalDouble antenna(Network network) {
        Radio radio = network.radio();
        return DoubleStream.of(1.5, 2, 3, 4, 6, 8, 10, 15, 20, 30)
                .filter(metres -> metres > radio.channel().antenna()
                        && joins(network, radio.with(radio.channel().withAntenna(metres))))
                .findFirst();
    }

    private static boolean joins(Network network, Radio radio) {
        return new Reach(network.with(radio)).components().size() == 1;
    }
}
