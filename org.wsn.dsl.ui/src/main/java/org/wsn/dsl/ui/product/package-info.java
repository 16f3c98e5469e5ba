/** The perspective, and what happens at start-up. */
@NullMarked
package org.wsn.dsl.ui.product;

import org.jspecify.annotations.NullMarked;
