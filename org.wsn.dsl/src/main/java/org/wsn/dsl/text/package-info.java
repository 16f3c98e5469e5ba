/** Places in a text, messages about them, edits to them, and the files they come from. */
@NullMarked
package org.wsn.dsl.text;

import org.jspecify.annotations.NullMarked;
