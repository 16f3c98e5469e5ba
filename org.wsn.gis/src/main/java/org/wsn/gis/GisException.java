package org.wsn.gis;

/** Why a file cannot be used. The message gives the cause and a remedy, and speaks of the file as "it". */
public final class GisException extends Exception {
    private static final long serialVersionUID = 1;

    /** What the file leaves open and the caller can ask its user for. The message then has no remedy. */
    public enum Need {
        NOTHING,
        HEIGHT_UNIT,
        SYSTEM
    }

    private final Need need;

    public GisException(String message) {
        this(message, Need.NOTHING);
    }

    public GisException(String message, Need need) {
        super(message);
        this.need = need;
    }

    public Need need() {
        return need;
    }

    /** A file's own words inside a message: quoted, short, and free of control characters. */
    public static String quoted(String text) {
        return "'" + text.substring(0, Math.min(60, text.length())).replaceAll("\\p{Cc}", "?") + "'";
    }
}
