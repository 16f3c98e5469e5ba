package org.wsn.solver.internal.routing;

/** Some hops of one sensor that carry its data in fixed shares. It is one column of the routing LP. */
@SuppressWarnings("ArrayRecordComponent")
record Split(int[] hops, double[] shares) {}
