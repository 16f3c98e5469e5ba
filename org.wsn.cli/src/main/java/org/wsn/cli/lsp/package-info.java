/** The language server: Xtext's, answering with the shared editor services. */
@NullMarked
package org.wsn.cli.lsp;

import org.jspecify.annotations.NullMarked;
