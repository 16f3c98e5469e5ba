package org.wsn.cli.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.wsn.dsl.assist.TourBlock;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.planning.files.TourWriter;
import org.wsn.planning.report.TourText;
import org.wsn.planning.service.PlanChanges;
import org.wsn.planning.service.StayClose;
import org.wsn.planning.solve.KeptStops;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.StopCondition;

/**
 * The commands behind the Solve lens and the quick fix for a tour's stops. They run beside the server's queue, so that
 * typing goes on meanwhile.
 */
final class SolveLens {
    static final String COMMAND = "wsn.solve";
    static final String KEEP_STOPS = "wsn.keepStops";

    static final String STAY_CLOSE = "wsn.stayClose";
    static final List<String> COMMANDS = List.of(COMMAND, KEEP_STOPS, STAY_CLOSE);

    private SolveLens() {}

    /**
     * Solves a mission and asks the editor to apply the tour. Cancelling the request ends the solve with its best tour.
     *
     * @param document gives the document as it is at the time of asking
     */
    static CompletableFuture<Object> start(
            Supplier<CompletableFuture<OpenFile>> document,
            String command,
            String name,
            LanguageClient client,
            Announced announced) {
        CompletableFuture<Object> answer = new CompletableFuture<>();
        Thread thread = new Thread(
                () -> {
                    try {
                        if (!announced.appliesEdits()) {
                            throw new InputException(
                                    "This editor takes no edits from a language server. Run 'wsn solve --write' on the file.");
                        }
                        Editor editor = (file, edit) -> apply(file, edit, client, announced.versionedEdits());
                        String result = name + ": "
                                + (command.equals(KEEP_STOPS)
                                        ? keepStops(document, name, editor, answer::isCancelled)
                                        : solve(
                                                document,
                                                name,
                                                command.equals(STAY_CLOSE),
                                                editor,
                                                answer::isCancelled));
                        client.showMessage(new MessageParams(MessageType.Info, result));
                        answer.complete(result);
                    } catch (InputException e) {
                        client.showMessage(new MessageParams(MessageType.Error, e.getMessage()));
                        answer.complete(e.getMessage());
                    } catch (RuntimeException e) {
                        answer.completeExceptionally(e);
                    }
                },
                "wsn-solve");
        thread.setDaemon(true);
        thread.start();
        return answer;
    }

    /** Puts an edit into a document. */
    private interface Editor {
        void apply(OpenFile file, Edit edit) throws InputException;
    }

    private static String solve(
            Supplier<CompletableFuture<OpenFile>> document,
            String name,
            boolean close,
            Editor editor,
            StopCondition stop)
            throws InputException {
        MissionModel mission = Missions.find(document.get().join().analysis(), name);
        Itinerary tour = (close
                        ? StayClose.solve(mission, StayClose.USUAL, SolveOptions.defaults(), stop, state -> {})
                        : Missions.solve(mission, SolveOptions.defaults(), stop, state -> {}))
                .requireTour();
        OpenFile now = document.get().join();
        Optional<Edit> edit = TourWriter.write(now.analysis(), name, tour, close);
        if (edit.isPresent()) {
            editor.apply(now, edit.get());
        }
        return TourText.headline(tour)
                + PlanChanges.of(mission, tour)
                        .map(changes -> ". " + changes.describe())
                        .orElse("");
    }

    private static String keepStops(
            Supplier<CompletableFuture<OpenFile>> document, String name, Editor editor, StopCondition stop)
            throws InputException {
        OpenFile before = document.get().join();
        MissionModel mission = Missions.find(before.analysis(), name);
        Itinerary tour = KeptStops.complete(mission, KeptStops.written(mission), SolveOptions.defaults(), stop);
        if (!document.get().join().analysis().text().equals(before.analysis().text())) {
            throw TourWriter.changedMeanwhile(name);
        }
        editor.apply(before, TourBlock.overwrite(before.analysis(), name, tour));
        return KeptStops.outcome(mission, tour);
    }

    /** With a version, the editor refuses the edit if the user has typed since. */
    private static void apply(OpenFile file, Edit edit, LanguageClient client, boolean versioned)
            throws InputException {
        TextDocumentEdit checked = new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(file.uri(), file.version()),
                List.of(Either.forLeft(file.edit(edit))));
        WorkspaceEdit change =
                versioned ? new WorkspaceEdit(List.of(Either.forLeft(checked))) : file.change(List.of(edit));
        if (!client.applyEdit(new ApplyWorkspaceEditParams(change, "Solve"))
                .join()
                .isApplied()) {
            throw new InputException("The editor did not accept the tour. Solve again.");
        }
    }
}
