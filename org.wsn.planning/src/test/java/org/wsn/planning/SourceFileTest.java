package org.wsn.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.dsl.files.SourceFile;
import org.wsn.planning.files.Rewrite;

/** Files as people save them. */
class SourceFileTest {
    private static final String TEXT = Samples.FARM.replace("oak", "Eiche_süd") + "// 3 µW – 5 €\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void aStoredNetworkOpensInAnyEncodingAndIsWrittenInUtf8(String charset, boolean marked) throws Exception {
        String mark = marked ? "\uFEFF" : "";
        Path path = Files.write(folder.resolve("a.wsn"), (mark + TEXT).getBytes(charset));
        SourceFile file = SourceFile.read(path);
        assertThat(file.text()).isEqualTo(TEXT);
        Optional<Path> backup = Rewrite.of(file, TEXT + "// Łąka");
        assertThat(path)
                .hasBinaryContent(
                        ((charset.equals("UTF-8") ? mark : "") + TEXT + "// Łąka").getBytes(StandardCharsets.UTF_8));
        assertThat(backup.isEmpty()).isEqualTo(charset.equals("UTF-8"));
        if (backup.isPresent()) {
            assertThat(backup.get()).hasBinaryContent((mark + TEXT).getBytes(charset));
        }
    }

    /** The detector would take these bytes for Thai. */
    @Test
    void aNetworkInUtf8IsNeverTakenForAnythingElse() throws Exception {
        String text = "// ç\nnetwork å { }";
        assertThat(SourceFile.read(Files.writeString(folder.resolve("a.wsn"), text))
                        .text())
                .isEqualTo(text);
    }

    @Test
    void linksAndPermissionsSurvive() throws Exception {
        Path real = Files.writeString(folder.resolve("real.wsn"), TEXT);
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.wsn"), Path.of("real.wsn"));
        Rewrite.of(SourceFile.read(link), "new");
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aChangedOrReadOnlyFileIsLeftAlone() throws Exception {
        Path path = Files.writeString(folder.resolve("a.wsn"), TEXT);
        SourceFile file = SourceFile.read(path);
        Files.writeString(path, "edited");
        assertThatThrownBy(() -> Rewrite.of(file, "new")).hasMessageContaining("has changed since it was read");
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("r--r--r--"));
        assertThatThrownBy(() -> Rewrite.of(SourceFile.read(path), "new")).hasMessageContaining("read-only");
        assertThat(path).hasContent("edited");
    }

    @Test
    void whatIsNoTextIsRefused() throws IOException {
        Path binary = Files.write(folder.resolve("b.wsn"), new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0, 9, -1});
        Path huge = Files.write(folder.resolve("h.wsn"), new byte[SourceFile.MAX_BYTES + 1]);
        assertThatThrownBy(() -> SourceFile.read(binary)).hasMessageContaining("binary file");
        assertThatThrownBy(() -> SourceFile.read(huge)).hasMessageContaining("limit of 40 MB");
        assertThatThrownBy(() -> SourceFile.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> SourceFile.read(folder.resolve("none"))).hasMessageContaining("no such file");
    }
}
