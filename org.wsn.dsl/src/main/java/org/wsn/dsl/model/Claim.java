package org.wsn.dsl.model;

import java.util.OptionalDouble;
import org.wsn.solver.model.Status;

/**
 * What a solve established about its tour.
 *
 * @param bound a proven upper limit on any tour's lifetime, in seconds
 * @param fixedSink the lifetime of the best sink that never moves, in seconds
 */
public record Claim(Status status, OptionalDouble bound, OptionalDouble fixedSink) {}
