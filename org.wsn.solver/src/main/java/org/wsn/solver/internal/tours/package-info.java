/** Work on single tours: keeping the best, improving it, and finishing it for the user. */
@NullMarked
package org.wsn.solver.internal.tours;

import org.jspecify.annotations.NullMarked;
