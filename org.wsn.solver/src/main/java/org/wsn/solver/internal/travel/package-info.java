/** Places, legs and limits: all that a tour has to keep to, whatever it does to the batteries. */
@NullMarked
package org.wsn.solver.internal.travel;

import org.jspecify.annotations.NullMarked;
