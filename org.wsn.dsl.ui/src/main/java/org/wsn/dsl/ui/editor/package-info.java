/** The editor services as extensions of the Generic Editor, one class each. */
@NullMarked
package org.wsn.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;
