/** Reads the EMF model into values and checks it, one class per concern. Not API. */
@NullMarked
package org.wsn.dsl.validation;

import org.jspecify.annotations.NullMarked;
