package org.wsn.formats.positions.draft;

import java.util.stream.Stream;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.WsnFactory;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.model.Point;

/** The parts that every new network starts with, imported or generated. */
public final class Drafts {
    private Drafts() {}

    /** A network without sensors. Its battery and rate are the defaults, written out for the user to change. */
    public static Network network(String name, Point base, double range) {
        Network network = WsnFactory.eINSTANCE.createNetwork();
        network.setName(name);
        network.setBase(Values.position(base));
        network.setRadio(WsnFactory.eINSTANCE.createRadio());
        Values.set(network.getRadio(), Literals.RADIO__RANGE, range);
        network.setDefaults(WsnFactory.eINSTANCE.createSensorDefaults());
        Stream.of(Literals.EQUIPMENT__ENERGY, Literals.EQUIPMENT__RATE)
                .forEach(feature -> Values.set(
                        network.getDefaults(),
                        feature,
                        Setting.of(feature).preset().orElseThrow()));
        Mission mission = WsnFactory.eINSTANCE.createMission();
        mission.setName("patrol");
        network.getMissions().add(mission);
        return network;
    }

    public static Sensor sensor(String name, Point position) {
        Sensor sensor = WsnFactory.eINSTANCE.createSensor();
        sensor.setName(name);
        sensor.setPosition(Values.position(position));
        return sensor;
    }
}
