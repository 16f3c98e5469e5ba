package org.wsn.solver.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Ranks;

/** The sparse simplex and its factors, against ojAlgo and against multiplying back. */
class BoxedSimplexTest {
    private static double[][] sparse(SplittableRandom random, int rows, int columns) {
        double[][] matrix = new double[columns + rows][rows];
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                matrix[column][row] = random.nextInt(3) == 0 ? random.nextDouble(-1, 2) : 0;
            }
        }
        IntStream.range(0, rows).forEach(row -> matrix[columns + row][row] = 1);
        return matrix;
    }

    private static SparseVectors vectors(double[][] matrix) {
        SparseVectors vectors = new SparseVectors();
        for (double[] column : matrix) {
            IntStream.range(0, column.length)
                    .filter(row -> column[row] != 0)
                    .forEach(row -> vectors.add(row, column[row]));
            vectors.end();
        }
        return vectors;
    }

    @Test
    void warmStartsThroughChangingBoundsAgreeWithOjAlgo() {
        Set<BoxedSimplex.End> seen = EnumSet.noneOf(BoxedSimplex.End.class);
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int rows = random.nextInt(2, 12);
            double[][] matrix = sparse(random, rows, 2 * rows);
            double[] cost = IntStream.range(0, matrix.length)
                    .mapToDouble(column -> column < 2 * rows ? random.nextDouble(-1, 2) : 0)
                    .toArray();
            double[] target = random.doubles(rows, -0.2, 1).toArray();
            BoxedSimplex simplex = new BoxedSimplex(vectors(matrix), cost, target, 1, Clock.endless());
            for (int step = 0; step < 4; step++) {
                Arrays.setAll(simplex.upper, column -> random.nextInt(5) == 0 ? 0 : random.nextDouble(0.5, 2));
                BoxedSimplex.End end = simplex.solve(Double.POSITIVE_INFINITY);
                Optimisation.Result expected = byOjAlgo(matrix, cost, target, simplex.upper);
                seen.add(end);
                assertThat(end)
                        .as("seed %d", seed)
                        .isEqualTo(
                                expected.getState().isFeasible()
                                        ? BoxedSimplex.End.OPTIMAL
                                        : BoxedSimplex.End.INFEASIBLE);
                if (end == BoxedSimplex.End.OPTIMAL) {
                    assertThat(IntStream.range(0, cost.length)
                                    .mapToDouble(column -> cost[column] * simplex.value[column])
                                    .sum())
                            .as("seed %d", seed)
                            .isCloseTo(expected.getValue(), within(1e-6));
                }
            }
        }
        assertThat(seen).hasSize(2);
    }

    private static Optimisation.Result byOjAlgo(double[][] matrix, double[] cost, double[] target, double[] upper) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        IntStream.range(0, cost.length)
                .forEach(column ->
                        model.addVariable().lower(0).upper(upper[column]).weight(cost[column]));
        for (int row = 0; row < target.length; row++) {
            Expression sum = model.addExpression().level(target[row]);
            for (int column = 0; column < cost.length; column++) {
                sum.set(column, matrix[column][row]);
            }
        }
        return model.minimise();
    }

    @Test
    void theFactorsOfABasisSolveItsSystems() {
        int regular = 0;
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int rows = random.nextInt(2, 30);
            double[][] matrix = sparse(random, rows, rows);
            int[] basis = IntStream.range(0, rows)
                    .map(row -> random.nextInt(4) == 0 ? rows + row : row)
                    .toArray();
            Inverse inverse = new Inverse(rows, 5);
            if (new Factorisation(basis.length, inverse).factorise(vectors(matrix), basis)) {
                regular++;
                for (int exchange = 0; exchange < 5; exchange++) {
                    double[][] columns = IntStream.of(basis)
                            .mapToObj(column -> matrix[column])
                            .toArray(double[][]::new);
                    assertInverts(inverse, columns, random, seed);
                    int entering = random.nextInt(matrix.length);
                    double[] image = matrix[entering].clone();
                    inverse.solve(image);
                    int position =
                            Ranks.falling(DoubleStream.of(image).map(Math::abs).toArray())[0];
                    if (Math.abs(image[position]) > 0.1) {
                        inverse.replace(position, image);
                        basis[position] = entering;
                    }
                }
            }
        }
        assertThat(regular).isBetween(200, 399);
    }

    private static void assertInverts(Inverse inverse, double[][] columns, SplittableRandom random, int seed) {
        int rows = columns.length;
        double[] target =
                random.doubles(rows).map(entry -> entry < 0.5 ? 0 : entry).toArray();
        double[] weights = target.clone();
        inverse.solve(weights);
        double[] sum = new double[rows];
        Dense.addMultiples(sum, weights, columns, rows);
        assertThat(sum).as("seed %d", seed).containsExactly(target, within(1e-6));
        double[] line = target.clone();
        inverse.solveRow(line);
        assertThat(Arrays.stream(columns)
                        .mapToDouble(column -> Dense.dot(line, column, rows))
                        .toArray())
                .as("seed %d", seed)
                .containsExactly(target, within(1e-6));
    }
}
