package org.wsn.dsl.text;

import java.util.Locale;

/** The kinds of diagnostic. Each is explained in docs/language.md. */
public enum Code {
    EMPTY_FILE(Severity.ERROR),
    TOO_LARGE(Severity.ERROR),
    SYNTAX(Severity.ERROR),
    MISSPELT_KEYWORD(Severity.ERROR),
    MISPLACED_KEYWORD(Severity.ERROR),
    MISSING_BRACE(Severity.ERROR),
    NAME_NEEDS_QUOTES(Severity.ERROR),
    DECIMAL_COMMA(Severity.ERROR),
    TYPOGRAPHY(Severity.ERROR),
    MISSING_UNIT(Severity.ERROR),
    WRONG_UNIT(Severity.ERROR),
    BAD_VALUE(Severity.ERROR),
    MISSING(Severity.ERROR),
    REPEATED(Severity.ERROR),
    BAD_NAME(Severity.ERROR),
    DISCONNECTED(Severity.ERROR),
    NEEDS_ROUNDS(Severity.ERROR),
    BAD_LINK(Severity.ERROR),
    CUT_OFF(Severity.WARNING),
    BAD_ELEVATION(Severity.ERROR),
    OFF_THE_RASTER(Severity.ERROR),
    DOUBTFUL_HEIGHT(Severity.WARNING),
    BAD_ZONE(Severity.ERROR),
    UNKNOWN_ZONE(Severity.ERROR),
    BASE_IN_ZONE(Severity.ERROR),
    UNKNOWN_CHIP(Severity.ERROR),
    MIXED_RADIO(Severity.ERROR),
    UNUSED_SETTING(Severity.WARNING),
    SILENT_SITE(Severity.WARNING),
    WALLED_OFF(Severity.WARNING),
    TOO_HIGH(Severity.WARNING),
    TOO_LOW(Severity.WARNING),
    OUTSIDE_FIELD(Severity.WARNING),
    SHARED_POSITION(Severity.NOTE),
    LOOKS_LIKE_DEGREES(Severity.WARNING),
    FAR_FROM_ORIGIN(Severity.WARNING),
    UNUSUAL_RADIO(Severity.WARNING),
    BEYOND_THE_CHIP(Severity.ERROR),

    NO_STOP_IN_REACH(Severity.WARNING),
    TOUR_LIMIT_TOO_SHORT(Severity.WARNING),
    BATTERY_TOO_SMALL(Severity.WARNING),
    TIGHT_BUFFER(Severity.WARNING),
    NO_ROUND(Severity.WARNING),
    EMPTY_TOUR(Severity.ERROR),
    UNKNOWN_STOP(Severity.ERROR),
    REPEATED_STOP(Severity.ERROR),
    FORBIDDEN_STOP(Severity.ERROR),
    LEG_TOO_LONG(Severity.ERROR),
    TOUR_TOO_LONG(Severity.ERROR),
    STAY_TOO_SHORT(Severity.ERROR),
    BATTERY_OVERDRAWN(Severity.ERROR),
    BAD_ROUTE(Severity.ERROR),
    UNBALANCED(Severity.ERROR),
    BUFFER_OVERFLOW(Severity.ERROR),
    ROUND_TOO_LONG(Severity.ERROR),
    NO_WAY(Severity.ERROR),
    TOO_MANY_SORTIES(Severity.ERROR),
    SORTIE_TOO_LONG(Severity.ERROR),
    LIFETIME_TOO_SHORT(Severity.ERROR),
    LONG_FLIGHT(Severity.WARNING),
    BUSY_CHANNEL(Severity.ERROR),
    DUTY_CYCLE(Severity.ERROR),

    STALE_TOUR(Severity.WARNING),
    UNCHECKED(Severity.WARNING);

    private final Severity severity;

    Code(Severity severity) {
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }

    /** The code as users see it, such as {@code missing-unit}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
