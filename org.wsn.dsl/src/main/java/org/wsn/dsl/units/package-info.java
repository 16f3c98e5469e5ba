/** Settings, their dimensions and units, and numbers as people read them. */
@NullMarked
package org.wsn.dsl.units;

import org.jspecify.annotations.NullMarked;
