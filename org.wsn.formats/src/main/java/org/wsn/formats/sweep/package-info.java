/** The study of how lifetime depends on the tour limit. */
@NullMarked
package org.wsn.formats.sweep;

import org.jspecify.annotations.NullMarked;
