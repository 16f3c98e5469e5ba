/** The language's entry point, {@link org.wsn.dsl.Wsn}, and its Xtext set-up. */
@NullMarked
package org.wsn.dsl;

import org.jspecify.annotations.NullMarked;
