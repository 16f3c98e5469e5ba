/** Sets the best tour beside simple strategies, over many networks. */
@NullMarked
package org.wsn.planning.compare;

import org.jspecify.annotations.NullMarked;
