package org.wsn.formats.positions;

import java.util.List;
import java.util.Optional;
import org.wsn.formats.positions.source.ColumnUse;

/**
 * What an import would make of a file.
 *
 * @param columns those of a table or the properties of features, as far as they were recognised
 * @param fault why there is no result
 */
public record Preview(List<ColumnUse> columns, Optional<Importer.Result> result, Optional<String> fault) {}
