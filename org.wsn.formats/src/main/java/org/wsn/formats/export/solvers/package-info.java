/** The MILP as LP and MPS files. */
@NullMarked
package org.wsn.formats.export.solvers;

import org.jspecify.annotations.NullMarked;
