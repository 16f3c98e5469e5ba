/** The transformations between the EMF model, the solver's values and text. */
@NullMarked
package org.wsn.dsl.transform;

import org.jspecify.annotations.NullMarked;
