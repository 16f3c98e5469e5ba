package org.wsn.tests.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.get;
import static org.wsn.tests.workbench.Screen.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.dsl.ui.core.Annotations;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Projects;

/** The language's services in the editor. */
class EditorChecks extends Checks {
    @Test
    @RealInput
    void anErrorIsMarkedAndRepairedThenTheTourIsWrittenAndUndone() throws CoreException {
        open(FARM);
        caretAfter("range 35 m");
        Screen.type("x");
        await(() -> assertThat(problems(file)).containsExactly("3 wrong-unit"));
        Screen.keys("BackSpace");
        await(() -> assertThat(problems(file)).isEmpty());
        Screen.keys("ctrl+r");
        awaitTour("optimal");
        assertThat(get(this::text)).contains("stop gate for");
        Screen.keys("ctrl+z");
        await(() -> assertThat(text()).isEqualTo(FARM));
    }

    @Test
    void aQuickFixRepairsTheText() throws CoreException {
        open(FARM.replace("range", "rnge"));
        await(() -> assertThat(problems(file)).hasSize(1));
        caretAfter("rn");
        Screen.keys("ctrl+1");
        awaitProposal("Change to range");
        Screen.keys("Return");
        await(() -> assertThat(text()).isEqualTo(FARM));
    }

    @Test
    void theSettingThatCausesAnErrorOffersItsFix() throws CoreException {
        open(FARM.replace("35 m", "5 m"));
        caretAfter("range ");
        Screen.type("2");
        await(() -> assertThat(text()).contains("range 25 m"));
        settle();
        Screen.keys("ctrl+1");
        awaitProposal("Set range to 32.1 m");
        Screen.keys("Return");
        await(() -> assertThat(problems(file)).isEmpty());
    }

    @Test
    void aFileOutsideTheWorkspaceHasQuickFixes(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("farm.wsn"), FARM.replace("range", "rnge"));
        editor = get(() -> Editors.of(IDE.openEditor(page(), outside.toUri(), "org.wsn.editor", true))
                .orElseThrow());
        settle();
        caretAfter("rn");
        Screen.keys("ctrl+1");
        awaitProposal("Change to range");
        Screen.keys("Return");
        await(() -> assertThat(text()).isEqualTo(FARM));
    }

    @Test
    void completionOffersWhatIsNotYetUsed() throws CoreException {
        open(FARM);
        caretAfter("maxTour 95 m");
        Screen.type(" m");
        Screen.keys("ctrl+space");
        awaitProposal("maxLeg");
        Screen.keys("Return");
        await(() -> assertThat(text()).contains("95 m maxLeg"));
    }

    @Test
    @RealInput
    @Tag("all")
    void hoveringExplainsASetting() throws CoreException {
        open(FARM);
        Screen.point(() -> placeOf("range"));
        Screen.point(() -> placeOf("nge"));
        await(() -> assertThat(inPopUps(StyledText.class))
                .anyMatch(text -> text.getText().contains("longest radio link")));
        Screen.point(() -> onMap(0, 30));
    }

    @Test
    void keysFormatCommentRenameAndGoToTheNode() throws CoreException {
        openSolved(FARM.replace("node oak", "   node    oak"));
        caretAfter("stop ga");
        Screen.keys("ctrl+shift+f");
        await(() -> assertThat(text()).contains("\n  node oak at"));
        caretAfter("stop ga");
        Screen.keys("F3");
        await(() -> assertThat(Editors.selection(editor).start()).isEqualTo(text().indexOf("gate")));
        Screen.keys("alt+shift+r");
        Shell dialog = Screen.dialog("Rename");
        Screen.fill(dialog, "New name", "north gate");
        Screen.press(dialog, "OK");
        await(() -> assertThat(text()).contains("node \"north gate\"", "stop \"north gate\""));
        await(() -> assertThat(Screen.display().getActiveShell()).isEqualTo(window()));
        caretAfter("node far");
        Screen.keys("ctrl+slash");
        await(() -> assertThat(text()).containsPattern("// *node far"));
    }

    @Test
    void theTextIsColouredAndFoldedAndShowsOccurrences() throws CoreException {
        openSolved(FARM);
        caretAfter("node ga");
        Screen.keys("Right");
        await(() -> {
            StyledText widget = viewer().getTextWidget();
            assertThat(Stream.of("radio", "35", "gate")
                            .map(word -> widget.getStyleRangeAtOffset(text().indexOf(word)).foreground))
                    .doesNotContainNull()
                    .doesNotHaveDuplicates();
            assertThat(Annotations.of(((ProjectionViewer) viewer()).getProjectionAnnotationModel(), Annotation.class))
                    .hasSizeGreaterThan(2);
            assertThat(Annotations.of(((ISourceViewer) viewer()).getAnnotationModel(), Annotation.class))
                    .filteredOn(mark -> mark.getType().equals("org.eclipse.ui.genericeditor.text"))
                    .hasSize(2);
        });
    }

    @Test
    void filesThatAreNotOpenAreMarked() throws CoreException {
        IFile closed = Projects.create(Projects.NETWORKS, "closed.wsn", FARM.replace("55, 30", "155, 30"));
        await(() -> assertThat(problems(closed)).containsExactly("7 disconnected"));
        closed.setContents(new ByteArrayInputStream(FARM.getBytes(UTF_8)), true, false, null);
        await(() -> assertThat(problems(closed)).isEmpty());
    }

    @ParameterizedTest(name = "savingWritesUtf8 {0}")
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void savingWritesUtf8AndKeepsLineEnds(Charset charset, boolean marked, @TempDir Path folder) throws Exception {
        String text = (marked ? "\uFEFF" : "") + FARM.replace("gate", "Tür").replace("\n", "\r\n");
        Path path = Files.write(folder.resolve("farm.wsn"), text.getBytes(charset));
        file = (IFile) Projects.link(path);
        editor = get(() -> Editors.open(file).orElseThrow());
        command("org.wsn.solve");
        awaitTour("optimal");
        replace("oak at", "Łąka at");
        run(() -> editor.doSave(null));
        assertThat(Files.readString(path, UTF_8))
                .startsWith(text.substring(marked && !charset.equals(UTF_8) ? 1 : 0, text.indexOf("oak")))
                .contains("stop Tür", "node Łąka")
                .doesNotContainPattern("[^\r]\n");
    }
}
