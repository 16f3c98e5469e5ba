/** The ground from a raster: its formats, the part of it that a network needs, and the heights between its cells. */
@NullMarked
package org.wsn.dsl.elevation;

import org.jspecify.annotations.NullMarked;
