/** The problem as a mixed-integer linear program that can be inspected and exported. */
@NullMarked
package org.wsn.solver.milp;

import org.jspecify.annotations.NullMarked;
