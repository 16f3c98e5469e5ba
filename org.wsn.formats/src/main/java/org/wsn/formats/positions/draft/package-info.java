/** Projects a survey to local metres, and drafts a network of it. */
@NullMarked
package org.wsn.formats.positions.draft;

import org.jspecify.annotations.NullMarked;
