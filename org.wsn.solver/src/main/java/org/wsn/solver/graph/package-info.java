/** Which points are near which: radio links and the parts of a network that they join. */
@NullMarked
package org.wsn.solver.graph;

import org.jspecify.annotations.NullMarked;
