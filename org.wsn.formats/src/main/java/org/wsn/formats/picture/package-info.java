/** Maps and charts as lists of shapes, which the workbench paints and the exports write as SVG. */
@NullMarked
package org.wsn.formats.picture;

import org.jspecify.annotations.NullMarked;
