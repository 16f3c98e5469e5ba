/** The best routes for given stops: exactly by an LP, or nearly by the router. */
@NullMarked
package org.wsn.solver.internal.routing;

import org.jspecify.annotations.NullMarked;
