package org.wsn.dsl.syntax;

/** What a token does where it stands. */
public enum Role {
    KEYWORD,
    SIGN,
    NUMBER,
    UNIT,
    /** The name of the network or of a mission. */
    TITLE,
    /** A node's name where it is declared. */
    NODE,
    /** A node's name in a stop. */
    STOP,
    TEXT,
    COMMENT
}
