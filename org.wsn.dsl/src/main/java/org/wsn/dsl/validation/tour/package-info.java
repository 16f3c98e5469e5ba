/** Checks of a written tour. */
@NullMarked
package org.wsn.dsl.validation.tour;

import org.jspecify.annotations.NullMarked;
