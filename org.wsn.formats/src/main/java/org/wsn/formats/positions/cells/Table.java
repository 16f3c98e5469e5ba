package org.wsn.formats.positions.cells;

import java.util.List;
import java.util.NavigableMap;
import org.wsn.dsl.model.Model;

/**
 * The rows of a text or of a worksheet.
 *
 * @param comments the comment lines without their marks, by line number
 * @param separator what stands between the cells; a tab for a worksheet
 */
public record Table(List<Row> rows, NavigableMap<Integer, String> comments, char separator) {
    public static final int MAX_COLUMNS = 1000;
    public static final int MAX_LINES = 20 * Model.MAX_SENSORS;
}
