package org.wsn.formats.positions.readers;

import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.survey.Survey;

/** What a file turns out to hold, once its container is open. */
public sealed interface Content {
    /** Text in any format. */
    record Text(String text) implements Content {}

    /** A worksheet. */
    record Sheet(Table table) implements Content {}

    /** The features of a binary format, which has no text to recognise. */
    record Layer(Survey survey) implements Content {}
}
