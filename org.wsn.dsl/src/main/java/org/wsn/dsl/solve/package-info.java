/** Solving a mission of a file, and writing its tour back. */
@NullMarked
package org.wsn.dsl.solve;

import org.jspecify.annotations.NullMarked;
