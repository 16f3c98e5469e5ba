/** The manual, and the browser that shows it. */
@NullMarked
package org.wsn.dsl.ui.help;

import org.jspecify.annotations.NullMarked;
