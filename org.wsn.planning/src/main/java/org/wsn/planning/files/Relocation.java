package org.wsn.planning.files;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Names;

/** Keeps a network's raster in reach when the network is written to another folder. */
public final class Relocation {
    private Relocation() {}

    /** The name that leads from one folder to what a name means in another. Its last part may be a pattern. */
    public static String raster(String name, Optional<Path> from, Optional<Path> to) {
        if (from.isEmpty() || to.isEmpty() || new File(name).isAbsolute()) {
            return name;
        }
        int cut = name.lastIndexOf('/') + 1;
        Path folder =
                from.get().toAbsolutePath().resolve(name.substring(0, cut)).normalize();
        Path target = to.get().toAbsolutePath().normalize();
        String way = (Objects.equals(folder.getRoot(), target.getRoot()) ? target.relativize(folder) : folder)
                .toString()
                .replace(File.separatorChar, '/');
        return (way.isEmpty() ? "" : way + "/") + name.substring(cut);
    }

    /** A text whose elevation line holds in another folder. */
    public static String text(String text, Optional<Path> from, Optional<Path> to) {
        return Edit.apply(
                text,
                Wsn.scan(text).all("elevation").stream()
                        .map(line -> line.tokens().get(1))
                        .filter(any -> !from.equals(to))
                        .map(name -> new Edit(name.span(), Names.quoted(raster(Names.read(name.text()), from, to))))
                        .toList());
    }
}
