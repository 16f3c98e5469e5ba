/** A network's own plane on Earth. */
@NullMarked
package org.wsn.dsl.geo;

import org.jspecify.annotations.NullMarked;
