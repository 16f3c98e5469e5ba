package org.wsn.tests.workbench;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks the checks that use {@link RealHands}. All others use {@link SimulatedHands}. */
@Retention(RetentionPolicy.RUNTIME)
@interface RealInput {}
