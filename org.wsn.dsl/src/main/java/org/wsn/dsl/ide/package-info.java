/** The language's set-up inside Xtext's language server. */
@NullMarked
package org.wsn.dsl.ide;

import org.jspecify.annotations.NullMarked;
