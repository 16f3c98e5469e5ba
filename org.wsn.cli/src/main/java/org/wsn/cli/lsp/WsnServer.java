package org.wsn.cli.lsp;

import com.google.gson.JsonElement;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.ServerModule;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.References;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.validation.core.Evaluation;

/** Xtext's language server keeps the documents and publishes their diagnostics; {@link Answers} does the rest. */
public class WsnServer extends LanguageServerImpl {
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean shutDown;
    private volatile Announced announced = Announced.NOTHING;
    private volatile @Nullable Analysis latest;

    /** Serves until the client exits or closes the stream. False if it exits without the shutdown request. */
    public static boolean serve(InputStream in, OutputStream out) {
        // The server's own set-up of the language must be the last to register with EMF.
        Wsn.scan("");
        WsnServer server = Guice.createInjector(
                        Modules.override(new ServerModule()).with(new ServerSetup()))
                .getInstance(WsnServer.class);
        Launcher<LanguageClient> launcher = new Launcher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .wrapMessages(new Lifecycle())
                .create();
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        Thread watcher = new Thread(() -> {
            try {
                listening.get();
                server.ended.complete(true);
            } catch (InterruptedException | ExecutionException e) {
                server.ended.complete(false);
            }
        });
        watcher.setDaemon(true);
        watcher.start();
        return server.ended.join();
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(shutDown);
    }

    /** Otherwise Xtext insists on a root folder, which an editor with a single file does not have. */
    @Override
    protected boolean clientSupportsWorkspaceFolders() {
        return true;
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams client) {
        announced = Optional.ofNullable(client.getCapabilities())
                .map(Announced::new)
                .orElse(Announced.NOTHING);
        ServerCapabilities server = new ServerCapabilities();
        server.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        server.setCompletionProvider(new CompletionOptions(false, List.of()));
        server.setHoverProvider(true);
        server.setDefinitionProvider(true);
        server.setReferencesProvider(true);
        server.setDocumentHighlightProvider(true);
        server.setDocumentSymbolProvider(true);
        server.setFoldingRangeProvider(true);
        server.setDocumentFormattingProvider(true);
        server.setRenameProvider(
                announced.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        server.setCodeActionProvider(true);
        server.setCodeLensProvider(new CodeLensOptions(false));
        server.setExecuteCommandProvider(new ExecuteCommandOptions(SolveLens.COMMANDS));
        server.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Answers.TOKEN_TYPES, List.of()), true));
        return server;
    }

    private <T> CompletableFuture<T> read(TextDocumentIdentifier document, Function<OpenFile, T> answer) {
        return getRequestManager()
                .runRead(cancel -> getWorkspaceManager().doRead(getURI(document), (text, resource) -> {
                    Analysis analysis = latest;
                    if (analysis == null
                            || !analysis.holdsFor(text.getContents())
                            || !analysis.folder().equals(Evaluation.folderOf(resource))) {
                        analysis = Wsn.analyse(text.getContents(), Evaluation.folderOf(resource), Evaluation.PATIENCE);
                        latest = analysis;
                    }
                    return answer.apply(
                            new OpenFile(document.getUri(), text.getVersion(), analysis, new Lines(analysis.text())));
                }));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams asked) {
        return read(
                asked.getTextDocument(),
                file -> Either.forRight(
                        new CompletionList(true, Answers.completion(file, asked.getPosition(), announced))));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams asked) {
        return read(asked.getTextDocument(), file -> Answers.hover(file, asked.getPosition()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams asked) {
        return read(
                asked.getTextDocument(),
                file -> Either.forLeft(
                        References.definition(file.syntax(), file.offset(asked.getPosition()))
                                .map(file::location)
                                .stream()
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams asked) {
        return read(asked.getTextDocument(), file -> {
            int offset = file.offset(asked.getPosition());
            Optional<Span> declaration = References.definition(file.syntax(), offset)
                    .filter(span -> !asked.getContext().isIncludeDeclaration());
            return References.occurrences(file.syntax(), offset).stream()
                    .filter(span -> !declaration.equals(Optional.of(span)))
                    .map(file::location)
                    .toList();
        });
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams asked) {
        return read(
                asked.getTextDocument(),
                file -> References.occurrences(file.syntax(), file.offset(asked.getPosition())).stream()
                        .map(span -> new DocumentHighlight(file.range(span)))
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams asked) {
        return read(asked.getTextDocument(), file -> Answers.symbols(file, announced));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams asked) {
        return read(asked.getTextDocument(), Answers::folds);
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams asked) {
        return read(asked.getTextDocument(), Answers::format);
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams asked) {
        return read(
                asked.getTextDocument(),
                file -> References.nameAt(file.syntax(), file.offset(asked.getPosition()))
                        .map(name -> Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                                file.range(name.span())))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams asked) {
        return read(asked.getTextDocument(), file -> Answers.rename(file, asked));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams asked) {
        return read(asked.getTextDocument(), file -> Answers.fixes(file, asked, announced));
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams asked) {
        return read(asked.getTextDocument(), Answers::lenses);
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams asked) {
        return read(asked.getTextDocument(), Answers::colours);
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams asked) {
        if (!SolveLens.COMMANDS.contains(asked.getCommand())
                || asked.getArguments() == null
                || asked.getArguments().size() != 2) {
            return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(
                    ResponseErrorCode.InvalidParams,
                    "The commands are " + String.join(", ", SolveLens.COMMANDS)
                            + ", with a document's URI and a mission's name.",
                    null)));
        }
        List<String> arguments = asked.getArguments().stream()
                .map(argument -> ((JsonElement) argument).getAsString())
                .toList();
        return SolveLens.start(
                () -> current(new TextDocumentIdentifier(arguments.get(0))),
                asked.getCommand(),
                arguments.get(1),
                getLanguageClient(),
                announced);
    }

    /** Xtext cancels a read when an edit arrives, so this one is repeated until it gets through. */
    private CompletableFuture<OpenFile> current(TextDocumentIdentifier document) {
        return read(document, file -> file)
                .exceptionallyCompose(fault ->
                        fault instanceof CancellationException || fault.getCause() instanceof CancellationException
                                ? current(document)
                                : CompletableFuture.failedFuture(fault));
    }
}
