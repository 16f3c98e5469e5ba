/** Traces of the sink's movement, and the replay for ns-3. */
@NullMarked
package org.wsn.formats.export.simulators;

import org.jspecify.annotations.NullMarked;
