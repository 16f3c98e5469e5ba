/** Publishes the p2 update site. */
@NullMarked
package org.wsn.releng.site;

import org.jspecify.annotations.NullMarked;
