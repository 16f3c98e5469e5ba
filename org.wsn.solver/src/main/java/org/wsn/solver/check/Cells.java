package org.wsn.solver.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.PathMemory;
import org.wsn.solver.model.Place;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Receiver;

/** The sensors in cubes as wide as the radio's range, so that a link leads no further than the next cube. */
final class Cells {
    /** The cube of each sensor. */
    final int[] of;

    /** The sensors in each cube. */
    final int[][] members;

    /** For each cube, itself and those that touch it. */
    final int[][] around;

    final Point[] positions;
    final Deliveries deliveries;
    final Diffraction diffraction;

    /** Whether the ground lets two radios through. */
    final BiPredicate<Point, Point> unblocked;

    private static final PathMemory MEMORY = new PathMemory();

    /** Where the ground casts shadows, each sensor's neighbours in rising order, once they have been asked for. */
    private final int[] @Nullable [] visible;

    private final double reach;
    private final double side;
    /** The layers of cubes that hold sensors. Most fields have one. */
    private long lowest = Long.MAX_VALUE;

    private long highest = Long.MIN_VALUE;
    private final Map<Cube, Integer> numbers = new HashMap<>();

    /** A record's own two methods go through method handles, which are slow until the JIT has seen them. */
    private record Cube(long x, long y, long z) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cube cube && x == cube.x && y == cube.y && z == cube.z;
        }

        @Override
        public int hashCode() {
            return Long.hashCode((x * 1009 + y) * 1009 + z);
        }
    }

    Cells(Network network) {
        // A little wider than the range, so that rounding cannot put a neighbour two cubes away.
        side = (network.radio().range() + Point.SLACK) * 1.001;
        reach = network.radio().range() + Point.SLACK;
        positions = new Point[network.size()];
        deliveries = new Deliveries(network);
        diffraction = new Diffraction(network);
        unblocked = network.hasShadows() ? MEMORY.remembering(network, diffraction::allows) : (a, b) -> true;
        visible = new int[network.hasShadows() ? network.size() : 0][];
        of = new int[network.size()];
        int[] sizes = new int[of.length];
        for (int j = 0; j < of.length; j++) {
            positions[j] = network.sensor(j).position();
            Cube cube = cubeOf(positions[j]);
            of[j] = numbers.computeIfAbsent(cube, unseen -> numbers.size());
            lowest = Math.min(lowest, cube.z);
            highest = Math.max(highest, cube.z);
            sizes[of[j]]++;
        }
        members = new int[numbers.size()][];
        around = new int[numbers.size()][];
        for (Map.Entry<Cube, Integer> entry : numbers.entrySet()) {
            members[entry.getValue()] = new int[sizes[entry.getValue()]];
            around[entry.getValue()] = touching(entry.getKey());
        }
        for (int j = 0; j < of.length; j++) {
            members[of[j]][--sizes[of[j]]] = j;
        }
    }

    private Cube cubeOf(Point at) {
        return new Cube(
                (long) Math.floor(at.x() / side), (long) Math.floor(at.y() / side), (long) Math.floor(at.z() / side));
    }

    /** The sensors that a radio reaches. */
    IntStream inRange(Point point) {
        IntStream.Builder near = IntStream.builder();
        for (int cell : touching(cubeOf(point))) {
            for (int j : members[cell]) {
                if (positions[j].distanceTo(point) <= reach && unblocked.test(positions[j], point)) {
                    near.add(j);
                }
            }
        }
        return near.build();
    }

    /** The other sensors that one overhears. */
    IntStream heardBy(int listener) {
        return deliveries.areMeasured()
                ? deliveries.heardBy(listener)
                : visible.length > 0 ? IntStream.of(visible(listener)) : around(listener);
    }

    private IntStream around(int sensor) {
        return inRange(positions[sensor]).filter(other -> other != sensor);
    }

    private int[] visible(int sensor) {
        int[] known = visible[sensor];
        if (known == null) {
            known = around(sensor).sorted().toArray();
            visible[sensor] = known;
        }
        return known;
    }

    /** Whether the ground lets two sensors in range of each other through. */
    boolean sees(int sensor, int other) {
        return visible.length == 0 || Arrays.binarySearch(visible(sensor), other) >= 0;
    }

    /** The sensors that can hand data to a sink at a place, whose radio is at a point. */
    IntStream heardAt(Place place, Point antenna, Receiver receiver) {
        return receiver == Receiver.NODE && place instanceof Place.AtSensor at
                ? IntStream.of(at.sensor()).filter(host -> positions[host].distanceTo(antenna) <= reach)
                : inRange(antenna);
    }

    private int[] touching(Cube cube) {
        int[] found = new int[27];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            long z = cube.z + i / 9 - 1;
            Integer number = z < lowest || z > highest
                    ? null
                    : numbers.get(new Cube(cube.x + i % 3 - 1, cube.y + i / 3 % 3 - 1, z));
            if (number != null) {
                found[count++] = number;
            }
        }
        return Arrays.copyOf(found, count);
    }
}
