/** Build steps that plain Maven lacks for Eclipse. */
@NullMarked
package org.wsn.releng;

import org.jspecify.annotations.NullMarked;
