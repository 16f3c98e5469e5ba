package org.wsn.formats.positions

import org.wsn.dsl.model.Snippets
import org.wsn.dsl.text.Names
import org.wsn.dsl.text.Paragraph
import org.wsn.dsl.units.Figures

/** The text of a new network. */
package final class DraftText {
    /** What the workbench's editor shows on a small screen. */
    static val COMMENT_COLUMNS = 64

    private new() {
    }

    def static String of(Draft it) {
        '''
            «FOR comment : comments.flatMap[Paragraph.wrap(replaceAll("\\p{Cc}", " "), COMMENT_COLUMNS)]»
                // «comment»
            «ENDFOR»
            network «Names.write(name)» {
              «IF field.present»
                  «Snippets.field(field.get)»
              «ENDIF»
              «IF origin.present»
                  origin latitude «Figures.exact(origin.get.latitude)» longitude «Figures.exact(origin.get.longitude)»
              «ENDIF»
              base at «Snippets.position(base)»
              radio { «radio.join("  ")» }
              sensors { energy 50 J  rate 40 bit/s }

              «FOR node : nodes»
                  node «Names.write(node.id)» at «Snippets.position(node.position)»«settings(node)»
              «ENDFOR»

              mission patrol {
                «mission.join("\n")»
              }
            }
        '''.toString.replace("\r\n", "\n")
    }

    def private static settings(Draft.Node node) {
        node.settings.entrySet.map[''' «key.word» «Figures.exact(value)» «key.dimension.get.si»'''].join
    }
}
