/** The proofs: branch and bound by insertion and by sets. */
@NullMarked
package org.wsn.solver.internal.search;

import org.jspecify.annotations.NullMarked;
