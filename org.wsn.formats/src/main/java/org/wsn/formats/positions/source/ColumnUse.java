package org.wsn.formats.positions.source;

import java.util.List;
import java.util.Optional;

/** A column with its role, if it is used, and its first cells. */
public record ColumnUse(String heading, Optional<Role> role, List<String> samples) {}
