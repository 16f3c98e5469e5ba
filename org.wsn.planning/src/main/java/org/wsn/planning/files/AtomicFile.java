package org.wsn.planning.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.wsn.dsl.text.InputException;

/** Writes a file so that a reader, or a crash, finds either the old content or the new. */
public final class AtomicFile {
    private static final int MAX_LINKS = 40;

    private AtomicFile() {}

    /** Writes through symbolic links, keeps permissions and owner, and leaves a read-only file alone. */
    public static void write(Path path, byte[] content) throws InputException {
        try {
            if (descriptor(path).isPresent() || (Files.exists(path) && !Files.isRegularFile(path))) {
                // A pipe or a device cannot be replaced, and a file that the shell has opened must not be.
                Files.write(path, content, StandardOpenOption.APPEND);
                return;
            }
            List<Path> links = follow(path);
            replace(links.get(links.size() - 1), content);
        } catch (IOException e) {
            throw InputException.of(path, "written", e);
        }
    }

    /** The number of this process's open file for which a path such as /dev/stdout or /dev/fd/3 stands. */
    public static OptionalInt descriptor(Path path) throws IOException {
        for (Path link : follow(path)) {
            Path folder = link.getParent();
            if (folder != null
                    && Files.exists(link)
                    && folder.toRealPath()
                            .toString()
                            .matches("/dev/fd|/proc/" + ProcessHandle.current().pid() + "(/task/\\d+)?/fd")
                    && link.getFileName().toString().matches("\\d{1,9}")) {
                return OptionalInt.of(Integer.parseInt(link.getFileName().toString()));
            }
        }
        return OptionalInt.empty();
    }

    /** A path, and each that its symbolic links lead to. */
    private static List<Path> follow(Path path) throws IOException {
        List<Path> chain = new ArrayList<>(List.of(path.toAbsolutePath()));
        for (Path last = chain.get(0); chain.size() <= MAX_LINKS && Files.isSymbolicLink(last); chain.add(last)) {
            last = last.resolveSibling(Files.readSymbolicLink(last));
        }
        return chain;
    }

    private static void replace(Path target, byte[] content) throws IOException {
        boolean exists = Files.exists(target);
        PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        PosixFileAttributes old = exists && view != null ? view.readAttributes() : null;
        if (exists && (!Files.isWritable(target) || (old != null && isReadOnly(old)))) {
            throw new FileSystemException(null, null, "it is read-only. Make it writable, or work on a copy");
        }
        Path draft = target.resolveSibling(
                ".wsn-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (old != null) {
                    inherit(old, Files.getFileAttributeView(draft, PosixFileAttributeView.class));
                }
                ByteBuffer buffer = ByteBuffer.wrap(content);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean isReadOnly(PosixFileAttributes attributes) {
        return Collections.disjoint(
                attributes.permissions(),
                Set.of(
                        PosixFilePermission.OWNER_WRITE,
                        PosixFilePermission.GROUP_WRITE,
                        PosixFilePermission.OTHERS_WRITE));
    }

    private static void inherit(PosixFileAttributes old, PosixFileAttributeView draft) throws IOException {
        draft.setPermissions(old.permissions());
        try {
            draft.setGroup(old.group());
            draft.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only root may give a file away; it then belongs to its last writer, as with most editors.
            return;
        }
    }
}
