/** The entry point of the library: {@link org.wsn.solver.Solver} and its options. */
@NullMarked
package org.wsn.solver;

import org.jspecify.annotations.NullMarked;
