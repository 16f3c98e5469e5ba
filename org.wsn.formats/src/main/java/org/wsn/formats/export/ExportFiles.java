package org.wsn.formats.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.planning.files.Backup;
import org.wsn.solver.model.Sorties;

/**
 * The files of one export. A round of several sorties has a numbered file for each. No file of an earlier round may stay
 * beside them, or a pilot would fly it.
 */
public final class ExportFiles {
    private final Path named;
    private final boolean wholeRound;

    /** Writes one file. */
    @FunctionalInterface
    public interface Writer {
        void write(byte[] content, Path file) throws InputException;
    }

    /** The files that were written, and a sentence for each earlier one that was set aside. */
    public record Saved(List<Path> files, List<String> notes) {}

    /** Takes the name that the user gave. A sortie that was picked alone leaves the files of the others as they are. */
    public ExportFiles(Path named, Format format, ExportOptions options) {
        this.named = named;
        wholeRound = format.hasFilePerSortie() && options.sortie().isEmpty();
    }

    /** The files that exist, and that saving would replace or set aside. */
    public List<Path> earlier() {
        return Stream.concat(
                        Stream.of(named),
                        IntStream.rangeClosed(1, wholeRound ? Sorties.MAX : 0).mapToObj(this::numbered))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Writes the files. Earlier ones that it does not replace are renamed to backups, also if it fails half-way. */
    public Saved save(Exporter.Result result, Writer writer) throws InputException {
        List<Path> stale = new ArrayList<>(earlier());
        List<Path> written = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        try {
            for (byte[] content : result.files()) {
                Path file = result.files().size() == 1 ? named : numbered(written.size() + 1);
                writer.write(content, file);
                written.add(file);
                stale.remove(file);
            }
        } finally {
            for (Path file : written.isEmpty() ? List.<Path>of() : stale) {
                notes.add(file + " is no part of this round, and is now " + Backup.setAside(file) + ".");
            }
        }
        return new Saved(written, notes);
    }

    private Path numbered(int sortie) {
        String name = String.valueOf(named.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return named.resolveSibling(name.substring(0, dot) + "-" + sortie + name.substring(dot));
    }
}
