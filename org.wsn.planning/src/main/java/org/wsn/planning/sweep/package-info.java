/** Solving a mission under rising values of one limit. */
@NullMarked
package org.wsn.planning.sweep;

import org.jspecify.annotations.NullMarked;
