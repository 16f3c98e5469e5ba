package org.wsn.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.validation.IResourceValidator;
import org.wsn.dsl.analysis.WsnResourceValidator;
import org.wsn.dsl.scoping.FlatNames;
import org.wsn.dsl.scoping.NameConverter;
import org.wsn.dsl.scoping.WsnLinker;

/** The language's own parts in place of Xtext's defaults. */
public class WsnRuntimeModule extends AbstractWsnRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return NameConverter.class;
    }

    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return FlatNames.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return WsnResourceValidator.class;
    }

    @Override
    public Class<? extends org.eclipse.xtext.linking.ILinker> bindILinker() {
        return WsnLinker.class;
    }
}
