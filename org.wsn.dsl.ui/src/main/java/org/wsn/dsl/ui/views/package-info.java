/** The Map, Plan, MILP and Sweep views. */
@NullMarked
package org.wsn.dsl.ui.views;

import org.jspecify.annotations.NullMarked;
