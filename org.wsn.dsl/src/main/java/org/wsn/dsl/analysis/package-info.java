/** Everything that is known about one text. */
@NullMarked
package org.wsn.dsl.analysis;

import org.jspecify.annotations.NullMarked;
