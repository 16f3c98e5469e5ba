/** What the editor, the views and the jobs share: the analysis of an open document, edits, markers and threads. */
@NullMarked
package org.wsn.dsl.ui.core;

import org.jspecify.annotations.NullMarked;
