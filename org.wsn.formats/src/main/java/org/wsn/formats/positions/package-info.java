/** Makes networks: from files of positions, or from a seed. */
@NullMarked
package org.wsn.formats.positions;

import org.jspecify.annotations.NullMarked;
