/** Checks of the limits of a mission, and of its zones. */
@NullMarked
package org.wsn.dsl.validation.mission;

import org.jspecify.annotations.NullMarked;
