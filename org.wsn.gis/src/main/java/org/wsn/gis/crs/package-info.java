/** Coordinate systems, by their EPSG codes or by their descriptions. */
@NullMarked
package org.wsn.gis.crs;

import org.jspecify.annotations.NullMarked;
