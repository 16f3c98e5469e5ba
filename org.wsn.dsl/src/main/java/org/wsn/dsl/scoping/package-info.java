/** How Xtext reads names and links a stop to its node. Not API. */
@NullMarked
package org.wsn.dsl.scoping;

import org.jspecify.annotations.NullMarked;
