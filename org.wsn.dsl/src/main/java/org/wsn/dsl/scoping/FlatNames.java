package org.wsn.dsl.scoping;

import org.eclipse.xtext.naming.IQualifiedNameConverter;

/** A dot in a name is just a dot. */
public class FlatNames extends IQualifiedNameConverter.DefaultImpl {
    @Override
    public String getDelimiter() {
        return "";
    }
}
