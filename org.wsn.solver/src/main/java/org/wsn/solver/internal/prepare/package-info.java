/** Turns a problem into arrays: the sites the sink can reach, their legs, and the power drawn at each. */
@NullMarked
package org.wsn.solver.internal.prepare;

import org.jspecify.annotations.NullMarked;
