/** Decides the role of each column or property, once for all formats. */
@NullMarked
package org.wsn.formats.positions.columns;

import org.jspecify.annotations.NullMarked;
