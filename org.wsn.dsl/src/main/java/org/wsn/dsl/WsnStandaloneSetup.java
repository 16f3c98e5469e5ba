package org.wsn.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EValidator;
import org.wsn.dsl.validation.ModelValidator;
import org.wsn.dsl.wsn.WsnPackage;

/** Sets the language up without Eclipse's extension registry. */
public class WsnStandaloneSetup extends WsnStandaloneSetupGenerated {
    /** Registers the language with EMF, so that resource sets can load {@code .wsn} files. */
    public static void doSetup() {
        new WsnStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    @Override
    public void register(Injector injector) {
        EPackage.Registry.INSTANCE.putIfAbsent(WsnPackage.eNS_URI, WsnPackage.eINSTANCE);
        // The checks replace EMF's generic ones, which would say again and less clearly what is missing.
        EValidator.Registry.INSTANCE.put(WsnPackage.eINSTANCE, injector.getInstance(ModelValidator.class));
        super.register(injector);
    }
}
