package org.wsn.dsl.ui.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.ui.core.Editors;

/** Gives the editor of a network its outline. */
public final class OutlinePages implements IAdapterFactory {
    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }

    @Override
    public <T> @Nullable T getAdapter(Object editor, Class<T> type) {
        return Editors.of((IWorkbenchPart) editor)
                .map(OutlinePage::new)
                .map(type::cast)
                .orElse(null);
    }
}
