/** Reads what is left in the batteries of a network in service. */
@NullMarked
package org.wsn.formats.levels;

import org.jspecify.annotations.NullMarked;
