/** What the metamodel says about its features, and the values that a model gives them. */
@NullMarked
package org.wsn.dsl.meta;

import org.jspecify.annotations.NullMarked;
