package org.wsn.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.dsl.assist.Properties;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;

/** What the Properties view shows, and the edits that it makes. */
class PropertiesTest {
    private static final String TEXT = """
            network farm {
              base at (0, 0)
              sensors { rate 8 bit/s }
              node gate at (10,   0) // by the road
              node oak at (30, 10) energy 80 J noStop
              mission patrol {
                maxTour 0.1 km
              }
            }
            """;

    private static Properties at(String place) {
        return Properties.at(Wsn.analyse(TEXT), TEXT.indexOf(place) + 1).orElseThrow();
    }

    @Test
    void valuesHaveTheirUnitsAndSayWhereTheyComeFrom() {
        assertThat(at("oak").all())
                .extracting(each -> (each.name() + " " + each.value() + " " + each.source()).strip())
                .contains(
                        "name oak",
                        "x 30 m",
                        "energy 80 J",
                        "rate 8 bit/s from sensors",
                        "idle 0 W default",
                        "noStop yes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "oak|energy|2 kJ|80 J|2 kJ",
                "oak|energy|90|80 J|90 J",
                "oak|energy|''|' energy 80 J'|''",
                "oak|noStop|no|' noStop'|''",
                "oak|energy|2 Ah at 3 V|80 J|2 Ah at 3 V",
                "oak|name|old oak|oak|\"old oak\"",
                "gate|rate|4|0) //|0) rate 4 bit/s //",
                "gate|noStop|yes|0) //|0) noStop //",
                "gate|y|2|'(10,   0)'|'(10,   2)'",
                "gate|z|3 m|'(10,   0)'|'(10,   0, 3)'",
                "base|x|0.002 km|(0,|(2,",
                "patrol|maxTour|0.2|0.1 km|0.2 km"
            })
    void anEditChangesOnlyItsValue(String place, String name, String typed, String old, String wanted)
            throws InputException {
        assertThat(Edit.apply(TEXT, at(place).set(name, typed))).isEqualTo(TEXT.replace(old, wanted));
    }

    @Test
    void aNewSettingOfAMissionGetsItsOwnLine() throws InputException {
        assertThat(Edit.apply(TEXT, at("patrol").set("speed", "2")))
                .contains("\n    speed 2 m/s\n", "\n    maxTour 0.1 km\n");
    }

    @ParameterizedTest
    @CsvSource({
        "oak,energy,5 m",
        "oak,energy,5 J rate 1 bit/s",
        "oak,energy,5 J // x",
        "oak,x,far",
        "oak,x,''",
        "oak,name,gate",
        "oak,noStop,maybe",
        "patrol,maxTour,''"
    })
    void aValueThatCannotStandIsRefused(String place, String name, String typed) {
        assertThatThrownBy(() -> at(place).set(name, typed)).isInstanceOf(InputException.class);
    }
}
