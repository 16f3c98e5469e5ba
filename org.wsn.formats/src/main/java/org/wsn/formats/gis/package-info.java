/**
 * Reads the binary files of a GIS into layers of features. It decides nothing about them, and throws an unchecked
 * exception for a file that is damaged.
 */
@NullMarked
package org.wsn.formats.gis;

import org.jspecify.annotations.NullMarked;
