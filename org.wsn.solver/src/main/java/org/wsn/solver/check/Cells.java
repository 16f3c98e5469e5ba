package org.wsn.solver.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.model.Network;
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

    /** The sensors in range of a point. */
    IntStream inRange(Point point) {
        IntStream.Builder near = IntStream.builder();
        for (int cell : touching(cubeOf(point))) {
            for (int j : members[cell]) {
                if (positions[j].distanceTo(point) <= reach) {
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
                : inRange(positions[listener]).filter(other -> other != listener);
    }

    /** The sensors that can hand data to a sink at a place, whose radio is at a point. */
    IntStream heardAt(Place place, Point antenna, Receiver receiver) {
        return receiver == Receiver.NODE && place.host() != Place.NO_HOST
                ? IntStream.of(place.host()).filter(host -> positions[host].distanceTo(antenna) <= reach)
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
