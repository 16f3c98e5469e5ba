/** What every part of a solve shares. Nothing under this package is API. */
@NullMarked
package org.wsn.solver.internal;

import org.jspecify.annotations.NullMarked;
