/** The New Network, Import and Export wizards. */
@NullMarked
package org.wsn.dsl.ui.wizards;

import org.jspecify.annotations.NullMarked;
