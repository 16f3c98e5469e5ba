package org.wsn.solver.check;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;

/** The sensors in cubes as wide as the radio's range, so that a link leads no further than the next cube. */
final class Cells {
    /** The cube of each sensor. */
    final int[] of;

    /** The sensors in each cube. */
    final int[][] members;

    /** For each cube, itself and those that touch it. */
    final int[][] around;

    private record Cube(long x, long y, long z) {}

    Cells(Network network) {
        // A little wider than the range, so that rounding cannot put a neighbour two cubes away.
        double side = (network.radio().range() + Point.SLACK) * 1.001;
        Map<Cube, Integer> numbers = new HashMap<>();
        of = new int[network.size()];
        int[] sizes = new int[of.length];
        for (int j = 0; j < of.length; j++) {
            Point at = network.sensor(j).position();
            Cube cube = new Cube((long) Math.floor(at.x() / side), (long) Math.floor(at.y() / side), (long)
                    Math.floor(at.z() / side));
            numbers.putIfAbsent(cube, numbers.size());
            of[j] = requireNonNull(numbers.get(cube));
            sizes[of[j]]++;
        }
        members = new int[numbers.size()][];
        around = new int[numbers.size()][];
        for (Map.Entry<Cube, Integer> entry : numbers.entrySet()) {
            members[entry.getValue()] = new int[sizes[entry.getValue()]];
            around[entry.getValue()] = touching(entry.getKey(), numbers);
        }
        for (int j = 0; j < of.length; j++) {
            members[of[j]][--sizes[of[j]]] = j;
        }
    }

    private static int[] touching(Cube cube, Map<Cube, Integer> numbers) {
        int[] found = new int[27];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            Integer number = numbers.get(new Cube(cube.x + i % 3 - 1, cube.y + i / 3 % 3 - 1, cube.z + i / 9 - 1));
            if (number != null) {
                found[count++] = number;
            }
        }
        return Arrays.copyOf(found, count);
    }
}
