/** Random networks. */
@NullMarked
package org.wsn.formats.generate;

import org.jspecify.annotations.NullMarked;
