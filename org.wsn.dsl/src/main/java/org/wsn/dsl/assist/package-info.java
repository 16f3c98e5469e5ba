/** The editor services, free of any editor. */
@NullMarked
package org.wsn.dsl.assist;

import org.jspecify.annotations.NullMarked;
