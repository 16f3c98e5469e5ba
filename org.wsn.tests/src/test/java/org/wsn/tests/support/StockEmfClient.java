package org.wsn.tests.support;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;

/** An EMF user's program, which is run from its source with nothing but EMF on the class path. */
public final class StockEmfClient {
    private StockEmfClient() {}

    /** Takes a metamodel, a model, and a new energy for the first sensor. */
    public static void main(String[] arguments) throws IOException {
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
        org.eclipse.emf.ecore.EcorePackage.eINSTANCE.eClass();
        EPackage metamodel = (EPackage) valid(resources.getResource(URI.createFileURI(arguments[0]), true));
        resources.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
        Resource model = resources.getResource(URI.createFileURI(arguments[1]), true);
        EObject sensor = (EObject) ((List<?>) get(valid(model), "sensors")).get(0);
        EObject battery = (EObject) get(sensor, "energy");
        battery.eSet(battery.eClass().getEStructuralFeature("value"), Double.valueOf(arguments[2]));
        valid(model);
        model.save(Map.of());
    }

    private static Object get(EObject object, String feature) {
        return object.eGet(object.eClass().getEStructuralFeature(feature));
    }

    private static EObject valid(Resource resource) {
        EObject root = resource.getContents().get(0);
        Diagnostic found = Diagnostician.INSTANCE.validate(root);
        if (found.getSeverity() != Diagnostic.OK) {
            throw new IllegalStateException(found.toString());
        }
        return root;
    }
}
