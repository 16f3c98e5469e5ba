/** Opens a container, recognises its format and reads it into a survey. */
@NullMarked
package org.wsn.formats.positions.readers;

import org.jspecify.annotations.NullMarked;
