package org.wsn.dsl.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A fault in the user's input or files. Its message names the place, the cause and the remedy. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    /** For a failure that is the program's own, which is kept as the cause. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Explains why a file could not be used; {@code verb} is "read" or "written". */
    public static InputException of(Path path, String verb, IOException cause) {
        String reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "there is no such file or folder. Check the path";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission is denied. Check the permissions of the file and its folder";
        }
        return new InputException(path + " cannot be " + verb + ": " + reason + ".");
    }
}
