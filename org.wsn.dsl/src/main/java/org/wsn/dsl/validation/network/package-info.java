/** Checks of the places, the radio and the ground. */
@NullMarked
package org.wsn.dsl.validation.network;

import org.jspecify.annotations.NullMarked;
