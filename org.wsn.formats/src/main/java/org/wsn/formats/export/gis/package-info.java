/** GeoJSON. */
@NullMarked
package org.wsn.formats.export.gis;

import org.jspecify.annotations.NullMarked;
