package org.wsn.solver.model;

/**
 * Somewhere that a sink can stop. {@link Problem#place} is the one source of these, and a stop knows its place by index.
 *
 * @param host the index of the sensor that stands there, which is the root of the forwarding tree
 */
public record Place(String name, Point position, int host) {}
