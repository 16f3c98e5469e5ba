package org.wsn.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;

/** Small connected problems that mix every setting. */
public final class RandomProblems {
    private RandomProblems() {}

    public static Problem of(long seed, int mostSensors) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean lattice = random.nextInt(4) == 0;
        boolean floors = random.nextInt(4) == 0;
        boolean unequal = random.nextBoolean();
        double range = random.nextInt(5) == 0 ? 120 : 35;
        double idle = random.nextInt(4) == 0 ? 2e-5 : 0;
        double buffer = random.nextInt(6) == 0 ? 40 * range * random.nextDouble(0.5, 2) : Double.POSITIVE_INFINITY;
        int size = random.nextInt(random.nextInt(8) == 0 ? 1 : mostSensors * 2 / 3, mostSensors + 1);
        List<Sensor> sensors = new ArrayList<>();
        while (sensors.size() < size) {
            Point from = sensors.isEmpty()
                    ? new Point(0, 0)
                    : sensors.get(random.nextInt(sensors.size())).position();
            double reach = random.nextInt(8) == 0 ? 0 : range;
            Point place = lattice
                    ? new Point(
                            from.x() + 0.6 * reach * random.nextInt(-1, 2),
                            from.y() + 0.8 * reach * random.nextInt(-1, 2))
                    : new Point(
                            from.x() + reach * random.nextDouble(-1, 1),
                            from.y() + reach * random.nextDouble(-1, 1),
                            floors ? 4 * random.nextInt(3) : 0);
            if (place.distanceTo(from) <= range) {
                double rate = unequal && !sensors.isEmpty() ? 40 * random.nextInt(4) : 40;
                sensors.add(Make.sensor(
                        "n" + sensors.size(),
                        place,
                        unequal ? random.nextDouble(15, 120) : 50,
                        rate,
                        idle,
                        buffer,
                        random.nextInt(7) > 0));
            }
        }
        double rebuild = new double[] {0, 0, 0, 0.002, 1, 6, 20}[random.nextInt(7)];
        Radio radio = Make.radio(
                range, 50e-9, 10e-12, 0.0013e-12, rebuild, random.nextBoolean() ? Receiver.NODE : Receiver.SINK);
        OptionalDouble maxLeg =
                random.nextBoolean() ? OptionalDouble.empty() : OptionalDouble.of(range * random.nextDouble(0.6, 1.8));
        double minSojourn = new double[] {0, 600, 600, 1.03e5, 4.1e5, 3.1e6}[random.nextInt(6)];
        return new Problem(
                new Network(new Point(0, 0), radio, sensors),
                Make.mission(range * random.nextDouble(1, 8), maxLeg, minSojourn, 1));
    }

    /** The same with batteries from 1 mJ to 100 kJ and rates from 0 to 1 Mbit/s in one network. */
    public static Problem wide(long seed, int mostSensors) {
        Problem plain = of(seed, mostSensors);
        SplittableRandom random = new SplittableRandom(~seed);
        List<Sensor> sensors = new ArrayList<>();
        for (Sensor sensor : plain.network().sensors()) {
            double energy = Math.pow(10, random.nextDouble(-3, 5));
            // Networks are often built so that the busiest sensors have the largest batteries.
            double rate = random.nextBoolean()
                    ? Math.pow(10, random.nextDouble(-2, 6))
                    : energy * random.nextDouble(0.01, 10);
            sensors.add(Make.sensor(
                    sensor.name(),
                    sensor.position(),
                    energy,
                    sensors.isEmpty() || random.nextInt(5) > 0 ? rate : 0,
                    0,
                    Double.POSITIVE_INFINITY,
                    sensor.stoppable()));
        }
        Radio radio = plain.network().radio();
        return new Problem(
                new Network(
                        new Point(0, 0),
                        Make.radio(
                                radio.range(),
                                radio.electronics(),
                                radio.freeSpace(),
                                radio.multipath(),
                                radio.rebuild() * 1e-5,
                                radio.receiver()),
                        sensors),
                Make.mission(
                        plain.mission().maxTour(),
                        plain.mission().maxLeg(),
                        plain.mission().minSojourn() * 1e-6,
                        1));
    }

    /** Sensors spread over a square around the base, densely enough to be connected. */
    public static Problem field(int size, double maxTour) {
        SplittableRandom random = new SplittableRandom(size);
        int side = (int) Math.ceil(Math.sqrt(size));
        List<Sensor> sensors = IntStream.range(0, size)
                .mapToObj(j -> Sensor.at(
                        "n" + j, 18 * (j % side) + random.nextDouble(11), 18 * (j / side) + random.nextDouble(11)))
                .toList();
        return new Problem(
                new Network(new Point(9 * side, 9 * side), Radio.DEFAULT, sensors),
                Make.mission(maxTour, OptionalDouble.empty(), 600, 1));
    }

    /** How many networks a random run takes: so many with wsn.all, and otherwise a fifth. wsn.networks overrides both. */
    public static int count(int all) {
        return Integer.getInteger("wsn.networks", Boolean.getBoolean("wsn.all") ? all : all / 5);
    }
}
