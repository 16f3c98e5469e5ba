package org.wsn.formats.positions;

import java.util.List;
import java.util.Optional;

/**
 * What an import would make of a file.
 *
 * @param columns those of a table or the properties of features, as far as they were recognised
 * @param fault why there is no result
 */
public record Preview(List<Column> columns, Optional<Importer.Result> result, Optional<String> fault) {
    /** A column with its role, if it is used, and its first cells. */
    public record Column(String heading, Optional<Role> role, List<String> samples) {}
}
