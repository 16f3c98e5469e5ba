/** Branch and bound over tours, which proves that none is better. */
@NullMarked
package org.wsn.solver.internal.proof;

import org.jspecify.annotations.NullMarked;
