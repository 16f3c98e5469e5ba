/** Decides what a table's coordinates are measured in. */
@NullMarked
package org.wsn.formats.positions.frames;

import org.jspecify.annotations.NullMarked;
