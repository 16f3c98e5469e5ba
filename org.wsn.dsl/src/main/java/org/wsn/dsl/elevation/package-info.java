/** A raster as the ground under a network's own plane. */
@NullMarked
package org.wsn.dsl.elevation;

import org.jspecify.annotations.NullMarked;
