/** The features of Shapefiles and GeoPackages, and shapes in well-known text. */
@NullMarked
package org.wsn.gis.vector;

import org.jspecify.annotations.NullMarked;
