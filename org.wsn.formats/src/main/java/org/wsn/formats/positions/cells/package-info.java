/** Rows of cells, and the numbers, angles, pairs and units in them. */
@NullMarked
package org.wsn.formats.positions.cells;

import org.jspecify.annotations.NullMarked;
