package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.ui.core.Ui;

/** Whatever the speed, the text holds what was typed. */
class TypingChecks extends Checks {
    private static List<String> words(String text) {
        return text.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    }

    @ParameterizedTest(name = "anExampleIsTypedAndSolved at {0} ms")
    @ValueSource(ints = {40, 160})
    @RealInput
    @Tag("all")
    void anExampleIsTypedAndSolved(int millis) throws CoreException {
        String example = Ui.examples().get("viaduct.wsn");
        open("");
        caretAfter("");
        // Editors indent for their users, so the slow typist leaves it to ours.
        Screen.type(millis < 100 ? example : example.replaceAll("(?m)^ +", ""), millis);
        await(() -> assertThat(words(text())).isEqualTo(words(example)));
        Screen.keys("ctrl+r");
        awaitTour("optimal");
        Screen.keys("ctrl+s");
        await(() -> assertThat(onDisk()).contains("status optimal", "stop "));
    }

    @Test
    @RealInput
    @Tag("all")
    void enterIsALineBreakHoweverLongThePause() throws CoreException {
        open(FARM);
        caretAfter("maxTour 95 m");
        typeLines("", "maxLeg 40 m", "minSojourn 2 h");
        caretAfter("(55, 30)");
        typeLines(" noStop", "node k at (70, 50)", "", "");
        await(() -> assertThat(text())
                .isEqualTo(FARM.replace("95 m", "95 m\n    maxLeg 40 m\n    minSojourn 2 h")
                        .replace("(55, 30)", "(55, 30) noStop\n  node k at (70, 50)\n\n  ")));
    }

    private static void typeLines(String... lines) {
        for (int i = 0; i < lines.length; i++) {
            Screen.type((i == 0 ? "" : "\n") + lines[i], 60);
            Screen.pause(1);
        }
    }

    @Test
    void theFirstCtrlSpaceOffersTheWordWithItsHelpInLines() throws CoreException {
        open(FARM);
        caretAfter("(55, 30)");
        Screen.type("\nmis");
        settle();
        Screen.keys("ctrl+space");
        awaitProposal("mission");
        await(() -> assertThat(inPopUps(StyledText.class))
                .anyMatch(help -> help.getText().startsWith("The limits") && help.getLineCount() > 1));
        Screen.keys("Return");
        await(() -> assertThat(text()).contains("mission patrol_2 {\n    maxTour 200 m"));
    }

    @Test
    @RealInput
    void bracketsAndQuotesAreClosedAndSteppedOver() throws CoreException {
        open(FARM);
        caretAfter("(55, 30)");
        Screen.type("\nnode \"a b");
        await(() -> assertThat(text()).contains("\n  node \"a b\"\n"));
        Screen.type("\" at (1, 2");
        await(() -> assertThat(text()).contains("\n  node \"a b\" at (1, 2)\n"));
        Screen.type(")\nmission m {\nmaxTour 50 m\n} (");
        Screen.keys("BackSpace", "BackSpace");
        await(() -> assertThat(text()).contains("(1, 2)\n  mission m {\n    maxTour 50 m\n  }\n  mission patrol"));
    }

    @Test
    void aMisspeltKeywordHidesNoOtherErrorAndMarksTheTab() throws CoreException {
        open(FARM.replace("95 m", "95 kg"));
        await(() -> assertThat(tabImage()).isEqualTo(Ui.image("wsn-error")));
        caretAfter("{ ra");
        Screen.keys("BackSpace", "Right", "a");
        await(() -> assertThat(problems(file)).containsExactlyInAnyOrder("3 misspelt-keyword", "9 wrong-unit"));
        replace("rnage", "range");
        replace("kg", "m");
        await(() -> assertThat(tabImage()).isEqualTo(Ui.image("wsn")));
    }

    private Image tabImage() {
        return Screen.all(window(), CTabFolder.class).stream()
                .flatMap(folder -> Stream.of(folder.getItems()))
                .filter(tab -> tab.getText().contains(file.getName()))
                .findFirst()
                .orElseThrow()
                .getImage();
    }

    @Test
    void aNumberThatIsTypedOverIsOneStepOfUndo() throws CoreException {
        open(FARM);
        caretAfter("maxTour ");
        Screen.run(() -> editor.selectAndReveal(FARM.indexOf("95"), 2));
        Screen.type("120");
        await(() -> assertThat(text()).contains("maxTour 120 m"));
        Screen.keys("ctrl+z");
        await(() -> assertThat(text()).isEqualTo(FARM));
    }
}
