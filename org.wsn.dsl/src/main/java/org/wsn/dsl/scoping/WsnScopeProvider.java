package org.wsn.dsl.scoping;

import com.google.inject.Inject;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.wsn.dsl.wsn.Network;

/** The names of a file, for those who load it through a resource set. */
public class WsnScopeProvider extends AbstractWsnScopeProvider {
    private final IResourceScopeCache cache;

    @Inject
    public WsnScopeProvider(IResourceScopeCache cache) {
        this.cache = cache;
    }

    @Override
    public IScope getScope(EObject context, EReference reference) {
        Network network = EcoreUtil2.getContainerOfType(context, Network.class);
        return cache.get(
                reference,
                context.eResource(),
                () -> MapBasedScope.createScope(
                        IScope.NULLSCOPE,
                        Linking.targets(network, reference).stream()
                                .filter(node -> node.getName() != null)
                                .map(node -> EObjectDescription.create(QualifiedName.create(node.getName()), node))
                                .toList()));
    }
}
