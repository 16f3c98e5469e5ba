/** What reports, views and messages say about tours and missions, in the user's words. */
@NullMarked
package org.wsn.dsl.wording;

import org.jspecify.annotations.NullMarked;
