/** Between degrees and local metres. */
@NullMarked
package org.wsn.formats.geo;

import org.jspecify.annotations.NullMarked;
