/** Reads the files of a GIS. This module knows nothing of sensors. */
@NullMarked
package org.wsn.gis;

import org.jspecify.annotations.NullMarked;
