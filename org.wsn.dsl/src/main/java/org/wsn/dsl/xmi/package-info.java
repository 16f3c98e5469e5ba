/** Models as XMI, and the metamodel as Ecore. */
@NullMarked
package org.wsn.dsl.xmi;

import org.jspecify.annotations.NullMarked;
