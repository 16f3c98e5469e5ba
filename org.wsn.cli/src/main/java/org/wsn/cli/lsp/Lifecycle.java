package org.wsn.cli.lsp;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Answers the requests that must not reach the server: unknown ones, and those before initialize or after shutdown. */
final class Lifecycle implements Function<MessageConsumer, MessageConsumer> {
    private static final Set<String> SERVED = Stream.concat(
                    Stream.of("initialize", "shutdown", "workspace/executeCommand"),
                    Stream.of(
                                    "completion",
                                    "hover",
                                    "definition",
                                    "references",
                                    "documentHighlight",
                                    "documentSymbol",
                                    "foldingRange",
                                    "formatting",
                                    "prepareRename",
                                    "rename",
                                    "codeAction",
                                    "codeLens",
                                    "semanticTokens/full")
                            .map(method -> "textDocument/" + method))
            .collect(Collectors.toSet());

    private volatile MessageConsumer toClient = message -> {};
    private boolean started;
    private boolean shutDown;

    /** The launcher passes both directions through here. The one to the client writes to a stream. */
    @Override
    public MessageConsumer apply(MessageConsumer next) {
        if (next instanceof StreamMessageConsumer) {
            toClient = next;
            return next;
        }
        return message -> {
            if (message instanceof RequestMessage request) {
                refusal(request.getMethod())
                        .ifPresentOrElse(error -> refuse(request, error), () -> next.consume(message));
            } else if (!(message instanceof NotificationMessage note)
                    || note.getMethod().equals("exit")
                    || (started && !shutDown)) {
                next.consume(message);
            }
        };
    }

    private Optional<ResponseError> refusal(String method) {
        if (shutDown) {
            return Optional.of(
                    new ResponseError(ResponseErrorCode.InvalidRequest, "The server has been shut down.", null));
        }
        if (!SERVED.contains(method)) {
            return Optional.of(new ResponseError(
                    ResponseErrorCode.MethodNotFound, "The server has no method " + method + ".", null));
        }
        started |= method.equals("initialize");
        shutDown = started && method.equals("shutdown");
        return started
                ? Optional.empty()
                : Optional.of(
                        new ResponseError(ResponseErrorCode.ServerNotInitialized, "Send initialize first.", null));
    }

    private void refuse(RequestMessage request, ResponseError error) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(error);
        toClient.consume(response);
    }
}
