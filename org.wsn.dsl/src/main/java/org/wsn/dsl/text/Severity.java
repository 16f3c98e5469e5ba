package org.wsn.dsl.text;

import java.util.Locale;

/** How much a diagnostic matters. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    /** The word for it in reports. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
