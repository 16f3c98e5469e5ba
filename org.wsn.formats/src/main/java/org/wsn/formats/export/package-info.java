/** Writes tours and models in the formats of other tools. */
@NullMarked
package org.wsn.formats.export;

import org.jspecify.annotations.NullMarked;
