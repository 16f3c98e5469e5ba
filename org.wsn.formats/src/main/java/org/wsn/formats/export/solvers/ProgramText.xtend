package org.wsn.formats.export.solvers

import java.util.List
import org.wsn.dsl.units.Figures
import org.wsn.solver.milp.Matrices
import org.wsn.solver.milp.Row

/** Matrices in the formats that other solvers read. Users' names appear only in comments. */
final class ProgramText {
    private new() {
    }

    def static String lp(Matrices model, List<String> comments) '''
        «FOR comment : comments»
            \ «comment»
        «ENDFOR»
        Maximize
         lifetime:
          «FOR column : model.columns.filter[objective != 0]»
              «column.objective.signed» «column.name»
          «ENDFOR»
        Subject To
         «FOR row : model.rows»
             «row.name»: «row.sum(model)» «#["<=", "=", ">="].get(row.relation.ordinal)» «row.rightHandSide.n»
         «ENDFOR»
        Bounds
         «FOR column : model.columns.filter[!binary]»
             0 <= «column.name» <= «column.upper.n»
         «ENDFOR»
        Binaries
         «FOR column : model.columns.filter[binary]»
             «column.name»
         «ENDFOR»
        End
    '''

    /** A few terms to a line, since readers limit its length. */
    def private static String sum(Row row, Matrices model) {
        if (row.terms.empty) return "0 " + model.columns.head.name
        row.terms.indexed.map [
            (if (key > 0 && key % 4 == 0) "\n  " else "") + value.factor.signed + " " + model.columns.get(value.column).name
        ].join(" ")
    }

    def static String mps(Matrices model, List<String> comments) {
        val entries = model.columns.map[new StringBuilder].toList.clone
        for (row : model.rows) {
            for (term : row.terms) {
                entries.get(term.column).append(" " + model.columns.get(term.column).name + " " + row.name + " " + term.factor.n + "\n")
            }
        }
        '''
            «FOR comment : comments»
                * «comment»
            «ENDFOR»
            * MPS minimises, so the objective row is negated.
            NAME tour FREE
            ROWS
             N lifetime
             «FOR row : model.rows»
                 «#["L", "E", "G"].get(row.relation.ordinal)» «row.name»
             «ENDFOR»
            COLUMNS
            «FOR it : model.columns.indexed»
                «IF value.objective != 0»
                    «" "»«value.name» lifetime «(-value.objective).n»
                «ENDIF»
                «IF value.binary && (key == 0 || !model.columns.get(key - 1).binary)»
                    «" "»first 'MARKER' 'INTORG'
                «ENDIF»
                «entries.get(key)»
                «IF value.binary && !model.columns.get(key + 1).binary»
                    «" "»last 'MARKER' 'INTEND'
                «ENDIF»
            «ENDFOR»
            RHS
             «FOR row : model.rows.filter[rightHandSide != 0]»
                 rhs «row.name» «row.rightHandSide.n»
             «ENDFOR»
            BOUNDS
             «FOR column : model.columns»
                 UP bound «column.name» «column.upper.n»
             «ENDFOR»
            ENDATA
        '''
    }

    def static String matrixMarket(Matrices model, List<String> comments) {
        val m = model.rows.size
        val n = model.columns.size
        val entries = <String>newArrayList
        model.rows.forEach [ row, r |
            row.terms.forEach[entries += (r + 1) + " " + (column + 1) + " " + factor.n]
            if (row.rightHandSide != 0) entries += (r + 1) + " " + (n + 1) + " " + row.rightHandSide.n
            if (row.relation != Row.Relation.EQUAL) entries += (r + 1) + " " + (n + 2) + " " + (row.relation.ordinal - 1)
        ]
        model.columns.forEach [ column, c |
            if (column.objective != 0) entries += (m + 1) + " " + (c + 1) + " " + column.objective.n
            if (column.upper != 0) entries += (m + 2) + " " + (c + 1) + " " + column.upper.n
            if (column.binary) entries += (m + 3) + " " + (c + 1) + " 1"
        ]
        '''
            %%MatrixMarket matrix coordinate real general
            % Maximise f x such that A x (G) B and x >= 0. A is rows 1 to «m» and columns 1 to «n».
            % Column «n + 1» is B. Column «n + 2» is G: -1 for <=, 0 for = and 1 for >=.
            % Row «m + 1» is f. Row «m + 2» holds the upper bounds. Row «m + 3» is 1 for integer variables.
            «FOR comment : comments»
                % «comment»
            «ENDFOR»
            «FOR it : model.columns.indexed»
                % column «key + 1» «value.name»
            «ENDFOR»
            «FOR it : model.rows.indexed»
                % row «key + 1» «value.name»
            «ENDFOR»
            «m + 3» «n + 2» «entries.size»
            «entries.join("\n")»
        '''
    }

    def private static String signed(double value) {
        (if (value < 0) "- " else "+ ") + Math.abs(value).n
    }

    def private static String n(double value) {
        Figures.exact(value)
    }
}
