package org.wsn.solver.internal.tour;

/**
 * What the LP of a tour says that each sensor is worth, in one arbitrary unit.
 *
 * @param battery of a whole battery more; 0 where the battery does not bind
 * @param relief what is saved for each bit that another radio takes over from the sensor
 * @param onward what a bit costs that is handed to the sensor
 */
@SuppressWarnings("ArrayRecordComponent")
public record Prices(double[] battery, double[] relief, double[] onward) {}
