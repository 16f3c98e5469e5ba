/** The linear program that shares the batteries out among the stays, and its dual simplex. */
@NullMarked
package org.wsn.solver.internal.lp;

import org.jspecify.annotations.NullMarked;
