/** Rasters of heights, of which only the part that is needed is read. */
@NullMarked
package org.wsn.gis.raster;

import org.jspecify.annotations.NullMarked;
