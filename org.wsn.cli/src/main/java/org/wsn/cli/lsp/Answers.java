package org.wsn.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.assist.Completion;
import org.wsn.dsl.assist.Formatter;
import org.wsn.dsl.assist.Hovers;
import org.wsn.dsl.assist.Outline;
import org.wsn.dsl.assist.Proposal;
import org.wsn.dsl.assist.References;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.planning.report.TourText;

/** The shared editor services in the protocol's terms. */
final class Answers {
    static final List<String> TOKEN_TYPES =
            List.of("keyword", "number", "type", "class", "variable", "string", "comment");

    private static final Map<Role, Integer> TYPE_OF = Map.of(
            Role.KEYWORD,
            0,
            Role.NUMBER,
            1,
            Role.UNIT,
            2,
            Role.TITLE,
            3,
            Role.NODE,
            4,
            Role.ZONE,
            4,
            Role.CHIP,
            2,
            Role.TEXT,
            5,
            Role.COMMENT,
            6);

    private Answers() {}

    static List<CompletionItem> completion(OpenFile file, Position position, Announced client) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : Completion.at(file.syntax(), file.offset(position))) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setKind(
                    proposal.role() == Role.UNIT
                            ? CompletionItemKind.Unit
                            : proposal.role() == Role.NODE ? CompletionItemKind.Reference : CompletionItemKind.Keyword);
            item.setDetail(proposal.detail());
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            if (client.insertModes()) {
                item.setInsertTextMode(InsertTextMode.AsIs);
            }
            item.setTextEdit(Either.forLeft(file.edit(proposal.edit())));
            items.add(item);
        }
        return items;
    }

    static @Nullable Hover hover(OpenFile file, Position position) {
        return Hovers.at(file.analysis(), file.offset(position))
                .map(text -> new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text)))
                .orElse(null);
    }

    /** A client that knows no code actions gets only the fixes that are commands. */
    static List<Either<Command, CodeAction>> fixes(OpenFile file, CodeActionParams asked, Announced client) {
        Span span = new Span(
                file.offset(asked.getRange().getStart()),
                file.offset(asked.getRange().getEnd()));
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        for (Diagnostic diagnostic : file.analysis().diagnostics()) {
            for (Fix fix : diagnostic.span().start() <= span.end()
                            && span.start() <= diagnostic.span().end()
                    ? diagnostic.fixes()
                    : List.<Fix>of()) {
                CodeAction action = new CodeAction(fix.title());
                action.setKind(CodeActionKind.QuickFix);
                if (fix.equals(Fix.KEEP_STOPS)) {
                    action.setCommand(new Command(
                            fix.title(),
                            SolveLens.KEEP_STOPS,
                            List.of(
                                    file.uri(),
                                    file.analysis().tourAround(diagnostic).orElseThrow())));
                } else {
                    action.setEdit(file.change(fix.edits()));
                }
                action.setDiagnostics(asked.getContext().getDiagnostics().stream()
                        .filter(known -> known.getRange().equals(file.range(diagnostic.span())))
                        .toList());
                if (client.codeActions()) {
                    actions.add(Either.forRight(action));
                } else if (action.getCommand() != null) {
                    actions.add(Either.forLeft(action.getCommand()));
                }
            }
        }
        return actions;
    }

    static List<CodeLens> lenses(OpenFile file) {
        List<CodeLens> lenses = new ArrayList<>();
        for (Item item : file.syntax().all("mission")) {
            String name = item.name().map(token -> Names.read(token.text())).orElse("");
            String result = file.analysis()
                    .model()
                    .flatMap(model -> model.mission(name))
                    .flatMap(MissionModel::written)
                    .map(tour -> " · " + TourText.headline(tour))
                    .orElse("");
            lenses.add(new CodeLens(
                    file.range(item.headline()),
                    new Command("Solve" + result, SolveLens.COMMAND, List.of(file.uri(), name)),
                    null));
            file.analysis()
                    .model()
                    .flatMap(model -> model.mission(name))
                    .filter(mission ->
                            mission.former().isPresent() && mission.current().isEmpty())
                    .ifPresent(mission -> lenses.add(new CodeLens(
                            file.range(item.headline()),
                            new Command("Solve, staying close", SolveLens.STAY_CLOSE, List.of(file.uri(), name)),
                            null)));
        }
        return lenses;
    }

    static List<TextEdit> format(OpenFile file) {
        String text = file.analysis().text();
        String formatted = Formatter.format(file.syntax());
        return formatted.equals(text) ? List.of() : List.of(file.edit(new Edit(new Span(0, text.length()), formatted)));
    }

    static WorkspaceEdit rename(OpenFile file, RenameParams asked) {
        try {
            return file.change(References.rename(file.syntax(), file.offset(asked.getPosition()), asked.getNewName()));
        } catch (InputException e) {
            throw new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
        }
    }

    /** A client that knows no nested symbols gets a flat list, which the protocol keeps only for such clients. */
    @SuppressWarnings("deprecation")
    static List<Either<SymbolInformation, DocumentSymbol>> symbols(OpenFile file, Announced client) {
        Stream<DocumentSymbol> roots = Outline.of(file.syntax()).stream().map(entry -> symbol(file, entry));
        return client.nestedSymbols()
                ? roots.map(Either::<SymbolInformation, DocumentSymbol>forRight).toList()
                : roots.flatMap(Answers::flattened)
                        .map(symbol -> Either.<SymbolInformation, DocumentSymbol>forLeft(new SymbolInformation(
                                symbol.getName(), symbol.getKind(), new Location(file.uri(), symbol.getRange()))))
                        .toList();
    }

    private static Stream<DocumentSymbol> flattened(DocumentSymbol symbol) {
        return Stream.concat(Stream.of(symbol), symbol.getChildren().stream().flatMap(Answers::flattened));
    }

    private static DocumentSymbol symbol(OpenFile file, Outline entry) {
        SymbolKind kind =
                switch (entry.keyword()) {
                    case "network" -> SymbolKind.Module;
                    case "mission" -> SymbolKind.Class;
                    case "node", "site", "zone", "stop" -> SymbolKind.Variable;
                    default -> SymbolKind.Property;
                };
        return new DocumentSymbol(
                entry.label(),
                kind,
                file.range(entry.span()),
                file.range(entry.headline()),
                entry.detail(),
                entry.children().stream().map(child -> symbol(file, child)).toList());
    }

    static List<FoldingRange> folds(OpenFile file) {
        return Outline.folds(file.syntax()).stream()
                .map(span -> new FoldingRange(
                        file.lines().line(span.start()), file.lines().line(span.end())))
                .toList();
    }

    /** Five numbers for each token, its place given relative to the one before; a long comment is one token a line. */
    static SemanticTokens colours(OpenFile file) {
        List<Integer> data = new ArrayList<>();
        Lines lines = file.lines();
        int lastLine = 0;
        int lastColumn = 0;
        for (Token token : file.syntax().tokens()) {
            Integer type = TYPE_OF.get(token.role().declared());
            for (int line = lines.line(token.span().start());
                    type != null && line <= lines.line(token.span().end());
                    line++) {
                int start = Math.max(token.span().start(), lines.span(line).start());
                int column = lines.column(start);
                data.addAll(List.of(
                        line - lastLine,
                        line == lastLine ? column - lastColumn : column,
                        Math.min(token.span().end(), lines.span(line).end()) - start,
                        type,
                        0));
                lastLine = line;
                lastColumn = column;
            }
        }
        return new SemanticTokens(data);
    }
}
