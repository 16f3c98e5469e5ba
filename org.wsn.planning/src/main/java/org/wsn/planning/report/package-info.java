/** The words and figures in which a plan is reported. */
@NullMarked
package org.wsn.planning.report;

import org.jspecify.annotations.NullMarked;
