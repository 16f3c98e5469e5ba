/** Free stops: the points that are offered to the tour search, and the bound for all points. */
@NullMarked
package org.wsn.solver.internal.anywhere;

import org.jspecify.annotations.NullMarked;
