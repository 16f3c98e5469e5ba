package org.wsn.dsl.syntax;

/** What a token does where it stands. */
public enum Role {
    KEYWORD,
    SIGN,
    NUMBER,
    UNIT,
    /** The name of the network or of a mission. */
    TITLE,
    /** The name of a node or site where it is declared. */
    NODE,
    /** Such a name in a stop or route. */
    STOP,
    /** A zone's name where it is declared. */
    ZONE,
    /** A zone's name after {@code avoid} or {@code within}. */
    ZONE_USE,
    /** The name of a radio chip. */
    CHIP,
    TEXT,
    COMMENT;

    /** The role of the declarations that a name in this role stands for. */
    public Role declared() {
        return this == STOP ? NODE : this == ZONE_USE ? ZONE : this;
    }

    /** Whether it is the name of something in the file. */
    public boolean isName() {
        return this == TITLE || declared() == NODE || declared() == ZONE;
    }
}
