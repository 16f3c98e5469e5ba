package org.wsn.cli.lsp;

import com.google.inject.AbstractModule;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.IMultiRootWorkspaceConfigFactory;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.workspace.IWorkspaceConfig;
import org.eclipse.xtext.workspace.UnknownProjectConfig;
import org.eclipse.xtext.workspace.WorkspaceConfig;

/** Files refer to no others, so the server scans no folders: it serves whatever the editor opens, wherever it lies. */
final class ServerSetup extends AbstractModule {
    @Override
    protected void configure() {
        bind(UriExtensions.class).to(DocumentUris.class);
        bind(WorkspaceManager.class).to(OpenTexts.class);
        bind(IMultiRootWorkspaceConfigFactory.class).toInstance(roots -> openFilesOnly());
        bind(ILanguageServerShutdownAndExitHandler.class).to(ILanguageServerShutdownAndExitHandler.NullImpl.class);
    }

    private static IWorkspaceConfig openFilesOnly() {
        WorkspaceConfig workspace = new WorkspaceConfig();
        workspace.addProject(new UnknownProjectConfig(workspace));
        return workspace;
    }
}
