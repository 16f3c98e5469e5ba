/** The search for missions in rounds, which chooses a tour and its routes together. */
@NullMarked
package org.wsn.solver.internal.rounds;

import org.jspecify.annotations.NullMarked;
