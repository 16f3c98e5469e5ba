package org.wsn.dsl.ui.core;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;
import org.wsn.dsl.files.SourceFile;

/** Lets plugin.xml ask whether an editor's input is a network, inside the workspace or not. */
public final class InputTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof IEditorInput input && SourceFile.isNetwork(input.getName());
    }
}
