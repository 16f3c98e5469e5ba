/** Pages and tables for people. */
@NullMarked
package org.wsn.formats.export.reports;

import org.jspecify.annotations.NullMarked;
