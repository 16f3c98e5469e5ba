/** Reads tables of measured links, and puts them into a network. */
@NullMarked
package org.wsn.formats.links;

import org.jspecify.annotations.NullMarked;
