package org.wsn.solver.milp;

import java.util.List;

/**
 * The paper's program: maximise f x such that A x (G) B. Energy rows are divided by the battery. Sites that the sink
 * cannot reach and legs that no tour can use have no variables.
 *
 * @param columns the variables, with the objective f
 * @param rows A, G and B
 * @param timeUnit the seconds in one unit of the stays and of the objective
 */
public record Matrices(List<Column> columns, List<Row> rows, double timeUnit) {
    public Matrices {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** The number of entries of A that are not 0. */
    public long entries() {
        return rows.stream().mapToLong(row -> row.terms().size()).sum();
    }
}
