/** Places on Earth: degrees, the local plane, and other coordinate systems. */
@NullMarked
package org.wsn.dsl.geo;

import org.jspecify.annotations.NullMarked;
