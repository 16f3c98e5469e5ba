/** The file that is being imported: the user's options, the notes and faults, and the words that are known. */
@NullMarked
package org.wsn.formats.positions.source;

import org.jspecify.annotations.NullMarked;
