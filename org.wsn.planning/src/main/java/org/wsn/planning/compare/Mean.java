package org.wsn.planning.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The mean of a sample.
 *
 * @param margin half of the width of its 95% confidence interval, by Student's t; NaN for a single value
 */
public record Mean(int count, double value, double margin) {
    /** Student's quantiles for 1 to 5 degrees of freedom. From there on, the series is within 0.01% of them. */
    private static final List<Double> FEW = List.of(12.7062, 4.3027, 3.1824, 2.7764, 2.5706);

    private static final double NORMAL = 1.959964;

    /** Nothing for no values. */
    public static Optional<Mean> of(DoubleStream sample) {
        double[] values = sample.toArray();
        int count = values.length;
        double mean = DoubleStream.of(values).sum() / count;
        double variance = DoubleStream.of(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (count - 1);
        return count == 0
                ? Optional.empty()
                : Optional.of(new Mean(
                        count, mean, count < 2 ? Double.NaN : quantile(count - 1) * Math.sqrt(variance / count)));
    }

    /** By the series of Cornish and Fisher. */
    private static double quantile(int freedom) {
        double square = NORMAL * NORMAL;
        double first = (square + 1) / 4;
        double second = ((5 * square + 16) * square + 3) / 96;
        double third = (((3 * square + 19) * square + 17) * square - 15) / 384;
        double fourth = ((((79 * square + 776) * square + 1482) * square - 1920) * square - 945) / 92_160;
        return freedom <= FEW.size()
                ? FEW.get(freedom - 1)
                : NORMAL * (1 + (first + (second + (third + fourth / freedom) / freedom) / freedom) / freedom);
    }
}
