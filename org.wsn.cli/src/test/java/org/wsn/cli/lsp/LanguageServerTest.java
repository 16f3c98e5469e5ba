package org.wsn.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.cli.Cli;
import org.wsn.cli.Terminal;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Span;

/** Drives {@code wsn lsp} over its streams, as an editor does. */
@Timeout(120)
class LanguageServerTest implements LanguageClient {
    private String uri;
    private TextDocumentIdentifier file;

    private final BlockingQueue<List<Diagnostic>> published = new LinkedBlockingQueue<>();
    private String text =
            "network farm {\r\nbase at (0, 0)\r\nnode gate at (10, 0)\r\nnode 樫 at (30, 0)\r\nmission patrol { maxtour 200 m }\r\n}";
    private int version = 1;
    private String capabilities = """
        {"workspace": {"applyEdit": true}, "textDocument": {"documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
          "rename": {"prepareSupport": true}, "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}}""";
    private Endpoint raw;
    private TextDocumentService documents;
    private CompletableFuture<Integer> exit;

    @ParameterizedTest
    @CsvSource({"true, file:///nowhere/my%20farm.wsn", "false, file:///nowhere/FARM.WSN", "true, untitled:Untitled-1"})
    void fromAnErrorToASolvedFile(boolean inFolder, String address, @TempDir Path folder) throws Exception {
        LanguageServer server = open(address, Optional.of(folder).filter(any -> inFolder));
        repairs();
        answersQuestions();
        apply(documents
                .formatting(new DocumentFormattingParams(file, new FormattingOptions(2, true)))
                .get());
        assertThat(text).contains("\r\n  node gate");
        Command solve =
                documents.codeLens(new CodeLensParams(file)).get().get(0).getCommand();
        assertThat(server.getWorkspaceService()
                        .executeCommand(new ExecuteCommandParams(solve.getCommand(), solve.getArguments()))
                        .get()
                        .toString())
                .startsWith("patrol: optimal");
        assertThat(documents
                        .codeLens(new CodeLensParams(file))
                        .get()
                        .get(0)
                        .getCommand()
                        .getTitle())
                .startsWith("Solve · optimal");
        assertThat(documents
                        .definition(new DefinitionParams(file, at("樫 for")))
                        .get()
                        .getLeft()
                        .get(0)
                        .getRange()
                        .getStart())
                .isEqualTo(at("樫"));
        assertThat(documents
                        .documentHighlight(new DocumentHighlightParams(file, at("樫")))
                        .get())
                .hasSize(2);
        apply(documents
                .rename(new RenameParams(file, at("樫"), "old oak"))
                .get()
                .getChanges()
                .get(uri));
        assertThat(text).contains("node \"old oak\" at", "stop \"old oak\" for");
        assertThatThrownBy(() -> documents
                        .rename(new RenameParams(file, at("gate"), "old oak"))
                        .get())
                .hasMessageContaining("already a node");
        keepsEditedStops(server);
        server.shutdown().get();
        server.exit();
        assertThat(exit.get()).isZero();
    }

    @Test
    void aPlainClientGetsOnlyWhatItKnowsAndNothingAfterShutdown() throws Exception {
        capabilities = "{}";
        LanguageServer server = open("file:///nowhere/farm.wsn", Optional.empty());
        assertThat(documents.documentSymbol(new DocumentSymbolParams(file)).get())
                .isNotEmpty()
                .allMatch(Either::isLeft);
        assertThat(documents
                        .codeAction(new CodeActionParams(
                                file, new Range(at("maxtour"), at("200")), new CodeActionContext(List.of())))
                        .get())
                .isEmpty();
        assertThat(server.getWorkspaceService()
                        .executeCommand(new ExecuteCommandParams("wsn.solve", List.of(uri, "patrol")))
                        .get()
                        .toString())
                .contains("takes no edits");
        assertThat(code(raw.request("wsn/unknown", null))).isEqualTo(-32_601);
        assertThat(code(documents.signatureHelp(new SignatureHelpParams(file, at("gate")))))
                .isEqualTo(-32_601);
        server.shutdown().get();
        assertThat(code(documents.hover(new HoverParams(file, at("gate"))))).isEqualTo(-32_600);
        server.exit();
        assertThat(exit.get()).isZero();
    }

    private static int code(CompletableFuture<?> answer) {
        ResponseError error = ((ResponseErrorException)
                        answer.handle((result, fault) -> fault).join())
                .getResponseError();
        assertThat(error.getData()).isNull();
        return error.getCode();
    }

    private LanguageServer open(String address, Optional<Path> folder) throws Exception {
        uri = address;
        file = new TextDocumentIdentifier(uri);
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        Terminal terminal = new Terminal(
                Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink()), System.err, false);
        exit = CompletableFuture.supplyAsync(() -> Cli.run(terminal, "lsp"));
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this, Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()));
        launcher.startListening();
        raw = launcher.getRemoteEndpoint();
        LanguageServer server = launcher.getRemoteProxy();
        InitializeParams hello = new InitializeParams();
        hello.setCapabilities(
                new MessageJsonHandler(Map.of()).getGson().fromJson(capabilities, ClientCapabilities.class));
        folder.ifPresent(path -> hello.setWorkspaceFolders(
                List.of(new WorkspaceFolder(path.toUri().toString(), "folder"))));
        assertThat(server.initialize(hello).get().getCapabilities().getCodeLensProvider())
                .isNotNull();
        server.initialized(new InitializedParams());
        documents = server.getTextDocumentService();
        documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "wsn", version, text)));
        return server;
    }

    @ParameterizedTest
    @CsvSource({"file:///nowhere/farm.wsn", "file:///nowhere/FARM.WSN", "untitled:Untitled-1"})
    void anyDocumentIsCheckedAndAnEditPastItsLineEndsWithIt(String address) throws Exception {
        LanguageServer server = open(address, Optional.empty());
        assertThat(published.poll(20, TimeUnit.SECONDS))
                .as("the first diagnostics")
                .hasSize(1);

        apply(List.of(
                new TextEdit(new Range(at("maxtour"), new Position(at("maxtour").getLine(), 999)), "maxTour 200 m }")));

        assertThat(published.poll(20, TimeUnit.SECONDS))
                .as("those after the edit")
                .isEmpty();
        server.shutdown().get();
        server.exit();
        assertThat(exit.get()).isZero();
    }

    private void keepsEditedStops(LanguageServer server) throws Exception {
        Position start = at("stop gate");
        apply(List.of(new TextEdit(new Range(start, new Position(start.getLine(), 999)), "stop gate for 900 d")));
        Command keep = documents
                .codeAction(new CodeActionParams(
                        file, new Range(at("tour {"), at("tour {")), new CodeActionContext(List.of())))
                .get()
                .get(0)
                .getRight()
                .getCommand();

        assertThat(server.getWorkspaceService()
                        .executeCommand(new ExecuteCommandParams(keep.getCommand(), keep.getArguments()))
                        .get()
                        .toString())
                .startsWith("patrol: lifetime 142 d");
        assertThat(text).contains("status optimal").doesNotContain("900 d");
    }

    private void repairs() throws Exception {
        Diagnostic error = published.take().get(0);
        assertThat(error.getCode().getLeft()).isEqualTo("misspelt-keyword");
        assertThat(error.getRange()).isEqualTo(new Range(new Position(4, 17), new Position(4, 24)));
        CodeAction fix = documents
                .codeAction(new CodeActionParams(file, error.getRange(), new CodeActionContext(List.of(error))))
                .get()
                .get(0)
                .getRight();
        apply(fix.getEdit().getChanges().get(uri));
        assertThat(published.take()).isEmpty();
    }

    private void answersQuestions() throws Exception {
        assertThat(documents
                        .completion(new CompletionParams(file, at("}\r\n}")))
                        .get()
                        .getRight()
                        .getItems())
                .extracting(CompletionItem::getLabel)
                .containsExactly(
                        "maxLeg",
                        "minSojourn",
                        "speed",
                        "every",
                        "avoid",
                        "within",
                        "clearance",
                        "stopAt",
                        "height",
                        "sorties",
                        "endurance",
                        "reserve",
                        "acceleration",
                        "turnaround",
                        "minLifetime",
                        "tour");
        assertThat(documents
                        .hover(new HoverParams(file, at("gate")))
                        .get()
                        .getContents()
                        .getRight()
                        .getValue())
                .contains("Neighbours: 樫 (20 m)");
        assertThat(documents
                        .documentSymbol(new DocumentSymbolParams(file))
                        .get()
                        .get(0)
                        .getRight()
                        .getChildren())
                .hasSize(4);
        assertThat(documents.foldingRange(new FoldingRangeRequestParams(file)).get())
                .hasSize(2);
        assertThat(documents
                        .semanticTokensFull(new SemanticTokensParams(file))
                        .get()
                        .getData())
                .startsWith(0, 0, 7, 0, 0, 0, 8, 4, 3, 0);
    }

    private Position at(String word) {
        Lines lines = new Lines(text);
        return new Position(lines.line(text.indexOf(word)), lines.column(text.indexOf(word)));
    }

    private void apply(List<? extends TextEdit> edits) {
        for (int i = edits.size() - 1; i >= 0; i--) {
            Range range = edits.get(i).getRange();
            Lines lines = new Lines(text);
            Span span = new Span(
                    lines.offset(range.getStart().getLine(), range.getStart().getCharacter()),
                    lines.offset(range.getEnd().getLine(), range.getEnd().getCharacter()));
            text = Edit.apply(text, List.of(new Edit(span, edits.get(i).getNewText())));
            documents.didChange(new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(uri, ++version),
                    List.of(new TextDocumentContentChangeEvent(
                            range, edits.get(i).getNewText()))));
        }
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams request) {
        apply(request.getEdit().getChanges().get(uri));
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics.getDiagnostics());
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}
}
