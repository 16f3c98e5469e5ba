/** A network in service: what a new plan changes, the least change, and the round after a missed visit. */
@NullMarked
package org.wsn.planning.service;

import org.jspecify.annotations.NullMarked;
