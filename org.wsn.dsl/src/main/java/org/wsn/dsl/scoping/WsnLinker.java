package org.wsn.dsl.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.wsn.dsl.wsn.Network;

/** Xtext's linker, and {@code avoid all}, for those who load a file through a resource set. */
public class WsnLinker extends LazyLinker {
    @Override
    protected void afterModelLinked(EObject model, IDiagnosticConsumer diagnostics) {
        if (model instanceof Network network) {
            Linking.resolveAll(network);
        }
    }
}
