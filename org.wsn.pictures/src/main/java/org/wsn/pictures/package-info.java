/** Maps and charts as lists of shapes, which the workbench paints and the exports write as SVG. */
@NullMarked
package org.wsn.pictures;

import org.jspecify.annotations.NullMarked;
