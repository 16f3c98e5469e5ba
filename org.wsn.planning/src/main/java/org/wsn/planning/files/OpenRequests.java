package org.wsn.planning.files;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.wsn.dsl.text.InputException;

/**
 * How the command line asks a running workbench to open something: it leaves a small file in the workspace, and the
 * workbench takes it away. Only those who may write to the workspace can ask.
 */
public record OpenRequests(Path workspace) {
    private static final String ENDING = ".open";

    private Path folder() {
        return workspace.resolve(".metadata/open-requests");
    }

    /** Leaves a request, which without a target only brings the window to the front, and returns its file. */
    public Path post(Optional<Path> target) throws InputException {
        try {
            Path request = Files.createDirectories(folder()).resolve(UUID.randomUUID() + ENDING);
            AtomicFile.write(
                    request,
                    target.map(path -> path.toUri().toString()).orElse("").getBytes(StandardCharsets.UTF_8));
            return request;
        } catch (IOException e) {
            throw InputException.of(workspace, "used as a workspace", e);
        }
    }

    /** Takes the waiting requests away, and returns their targets. */
    public List<Optional<Path>> take() throws IOException {
        List<Optional<Path>> targets = new ArrayList<>();
        if (Files.isDirectory(folder())) {
            try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder(), "*" + ENDING)) {
                for (Path request : requests) {
                    String address = Files.readString(request);
                    Files.delete(request);
                    targets.add(address.isEmpty() ? Optional.empty() : Optional.of(Path.of(URI.create(address))));
                }
            }
        }
        return targets;
    }
}
