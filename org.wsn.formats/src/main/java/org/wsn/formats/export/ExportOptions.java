package org.wsn.formats.export;

/** What the user says about an export, beyond its format. */
public record ExportOptions(Autopilot autopilot) {
    /** Nothing is said. */
    public static final ExportOptions PLAIN = new ExportOptions(Autopilot.GENERIC);
}
