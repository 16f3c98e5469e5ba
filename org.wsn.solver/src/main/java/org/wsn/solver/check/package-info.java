/** The independent plan checker. It shares no code with the solvers, only the values of the model. */
@NullMarked
package org.wsn.solver.check;

import org.jspecify.annotations.NullMarked;
