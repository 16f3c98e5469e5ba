/** Searches that start from a plan in service: the closest tour that is good enough, and the place for a relay. */
@NullMarked
package org.wsn.solver.internal.revise;

import org.jspecify.annotations.NullMarked;
