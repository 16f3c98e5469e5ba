/** The heuristic that finds tours: a first round, and annealing by ruin and recreate. */
@NullMarked
package org.wsn.solver.internal.anneal;

import org.jspecify.annotations.NullMarked;
