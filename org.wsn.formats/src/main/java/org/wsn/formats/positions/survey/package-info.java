/** The one immutable table of features that every reader returns. */
@NullMarked
package org.wsn.formats.positions.survey;

import org.jspecify.annotations.NullMarked;
