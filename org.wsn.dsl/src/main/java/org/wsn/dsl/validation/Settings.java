package org.wsn.dsl.validation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.units.Key;
import org.wsn.dsl.wsn.SettingDecl;

/** The settings of one block or node. One that cannot be read is reported and counts as not given. */
final class Settings {
    private final Map<Key, SettingDecl> declared = new EnumMap<>(Key.class);
    private final Map<Key, Double> values = new EnumMap<>(Key.class);
    private boolean sound = true;

    Settings(List<SettingDecl> settings, Report report, Quantities quantities) {
        for (SettingDecl setting : settings) {
            Key key = Key.of(setting.getKey()).orElseThrow();
            if (declared.putIfAbsent(key, setting) != null) {
                report.repeated(setting, key.word());
            } else if (key.dimension().isPresent()) {
                quantities.of(setting, key).ifPresentOrElse(value -> values.put(key, value), () -> sound = false);
            }
        }
    }

    /** Whether every value could be read. */
    boolean sound() {
        return sound;
    }

    Optional<SettingDecl> declaration(Key key) {
        return Optional.ofNullable(declared.get(key));
    }

    OptionalDouble value(Key key) {
        Double value = values.get(key);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    double valueOrPreset(Key key) {
        return value(key).orElseGet(key::presetValue);
    }

    Optional<String> word(Key key) {
        return declaration(key).map(SettingDecl::getWord);
    }

    /** The span of a setting's value. */
    Optional<Span> span(Key key) {
        return declaration(key).map(setting -> Report.span(setting.getValue()));
    }
}
