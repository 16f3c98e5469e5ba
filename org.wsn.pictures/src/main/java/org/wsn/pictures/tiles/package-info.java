/** A map's background from tiles, on the web or in a folder. */
@NullMarked
package org.wsn.pictures.tiles;

import org.jspecify.annotations.NullMarked;
