package org.wsn.dsl;

/** Sets the language up without Eclipse's extension registry. */
public class WsnStandaloneSetup extends WsnStandaloneSetupGenerated {
    /** Registers the language with EMF, so that resource sets can load {@code .wsn} files. */
    public static void doSetup() {
        new WsnStandaloneSetup().createInjectorAndDoEMFRegistration();
    }
}
