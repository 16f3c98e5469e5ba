/** Missions for QGroundControl, Mission Planner and their autopilots. */
@NullMarked
package org.wsn.formats.export.autopilots;

import org.jspecify.annotations.NullMarked;
