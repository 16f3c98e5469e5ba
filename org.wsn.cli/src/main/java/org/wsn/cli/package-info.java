/** The {@code wsn} command. */
@NullMarked
package org.wsn.cli;

import org.jspecify.annotations.NullMarked;
