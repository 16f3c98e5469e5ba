/** What a file means, as values in SI units. */
@NullMarked
package org.wsn.dsl.model;

import org.jspecify.annotations.NullMarked;
