/** Ranks single changes to a network or its mission by what they buy. Each is made in the text, solved and checked. */
@NullMarked
package org.wsn.planning.advise;

import org.jspecify.annotations.NullMarked;
