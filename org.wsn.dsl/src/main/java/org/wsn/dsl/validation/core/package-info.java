/** What all checks share: findings, their places and their remedies. */
@NullMarked
package org.wsn.dsl.validation.core;

import org.jspecify.annotations.NullMarked;
