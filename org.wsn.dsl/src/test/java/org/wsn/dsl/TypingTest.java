package org.wsn.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.dsl.assist.Typing;
import org.wsn.dsl.text.Edit;

/** What keys do. In the texts, | is the caret and ¶ a line break. */
class TypingTest {
    private static String type(String start, String keys) {
        String text = start.replace("|", "");
        int caret = start.indexOf('|');
        for (String key : keys.split("")) {
            Typing.Effect plain = new Typing.Effect(Edit.insert(caret, key), caret + 1);
            Typing.Effect effect = Typing.isSpecial(key)
                    ? Typing.of(Wsn.scan(text), caret, key).orElse(plain)
                    : plain;
            text = Edit.apply(text, List.of(effect.edit()));
            caret = effect.caret();
        }
        return text.substring(0, caret) + "|" + text.substring(caret);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "network n |;{¶;network n {¶  |¶}",
                "network n |;{¶radio {¶range 3 m¶}¶};network n {¶  radio {¶    range 3 m¶  }¶}|",
                "at |;(1, 2;at (1, 2|)",
                "at |;(1, 2) x;at (1, 2) x|",
                "node |;\"a (b\" at;node \"a (b\" at|",
                "node |;\"a\\\"b\";node \"a\\\"b\"|",
                "// |;(\"{;// (\"{|",
                "/* |;{(;/* {(|",
                "radio |¶  range 3 m¶};{;radio {|¶  range 3 m¶}",
                "at | 1, 2);(;at (| 1, 2)",
                "a {¶  b {¶    c¶    |¶};};a {¶  b {¶    c¶  }|¶}",
                "a {¶  b¶  |¶};¶;a {¶  b¶¶  |¶}",
                "a { // why|¶};¶;a { // why¶  |¶}"
            })
    void aKeyHasItsEffect(String start, String keys, String result) {
        assertThat(type(start.replace('¶', '\n'), keys.replace('¶', '\n'))).isEqualTo(result.replace('¶', '\n'));
    }

    @Test
    void anExampleTypedWithoutItsIndentationComesOutWithIt() throws IOException {
        for (String example : Samples.examples()) {
            assertThat(type("|", example.replaceAll("(?m)^ +", ""))).isEqualTo(example + "|");
            assertThat(type("|", example).replaceAll("(?m)^ +", "")).isEqualTo(example.replaceAll("(?m)^ +", "") + "|");
        }
    }
}
