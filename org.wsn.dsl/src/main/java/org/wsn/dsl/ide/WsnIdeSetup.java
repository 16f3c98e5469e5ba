package org.wsn.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.wsn.dsl.WsnRuntimeModule;
import org.wsn.dsl.WsnStandaloneSetup;

/** Sets the language up for Xtext's language server. */
public class WsnIdeSetup extends WsnStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new WsnRuntimeModule(), new WsnIdeModule()));
    }
}
