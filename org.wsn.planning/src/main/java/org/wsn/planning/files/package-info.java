/** Writing tours back, and replacing users' files without loss. */
@NullMarked
package org.wsn.planning.files;

import org.jspecify.annotations.NullMarked;
