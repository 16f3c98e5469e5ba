/** Tokens and their places in the grammar, known even in a text that does not parse. Not API. */
@NullMarked
package org.wsn.dsl.syntax;

import org.jspecify.annotations.NullMarked;
