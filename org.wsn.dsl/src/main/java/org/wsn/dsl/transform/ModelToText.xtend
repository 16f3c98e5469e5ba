package org.wsn.dsl.transform

import com.google.common.collect.Iterables
import org.wsn.dsl.wsn.Zone
import org.wsn.dsl.wsn.Aimed
import java.util.List
import org.eclipse.emf.ecore.EObject
import org.wsn.dsl.meta.Setting
import org.wsn.dsl.text.Names
import org.wsn.dsl.text.Paragraph
import org.wsn.dsl.units.Figures
import org.wsn.dsl.wsn.Battery
import org.wsn.dsl.wsn.Flow
import org.wsn.dsl.wsn.Link
import org.wsn.dsl.wsn.Mission
import org.wsn.dsl.wsn.Network
import org.wsn.dsl.wsn.Position
import org.wsn.dsl.wsn.Quantity
import org.wsn.dsl.wsn.Routes
import org.wsn.dsl.wsn.Stop

/** From a model to its text. Settings are found through the metamodel, so a new one needs nothing here. */
final class ModelToText {
    /** What the workbench's editor shows on a small screen. */
    static val COMMENT_COLUMNS = 64
    static val CORNERS_IN_LINE = 4

    private new() {
    }

    /** A whole file, under some paragraphs of comment. */
    def static String file(Network it, List<String> comments) {
        '''
            «FOR comment : comments.flatMap[Paragraph.wrap(replaceAll("\\p{Cc}", " "), COMMENT_COLUMNS)]»
                // «comment»
            «ENDFOR»
            network «Names.write(name)» {
              «IF field !== null»
                  field from «field.from.text» to «field.to.text»
              «ENDIF»
              «IF origin !== null»
                  origin latitude «origin.latitude.text» longitude «origin.longitude.text»
              «ENDIF»
              «IF elevation !== null»
                  elevation «elevation.text»«IF heightUnit !== null» in «heightUnit.asUnit»«ENDIF»«IF isSetRasterSystem» crs «rasterSystem.text»«ENDIF»
              «ENDIF»
              «IF base !== null»
                  base at «base.text»
              «ENDIF»
              «IF radio !== null»
                  radio { «radio.settings.join("  ")» }
              «ENDIF»
              «IF defaults !== null»
                  sensors { «defaults.settings.join("  ")» }
              «ENDIF»

              «FOR sensor : sensors»
                  node «Names.write(sensor.name)» at «sensor.position.text»«FOR setting : sensor.settings» «setting»«ENDFOR»
              «ENDFOR»
              «FOR site : sites»
                  site «Names.write(site.name)» at «site.position.text»
              «ENDFOR»
              «FOR link : links»
                  «link.text»
              «ENDFOR»
              «FOR zone : zones»
                  «zone.block»
              «ENDFOR»
              «FOR mission : missions»

                  «mission.block»
              «ENDFOR»
            }
        '''.toString.replace("\r\n", "\n").replaceAll("(?m) +$", "")
    }

    /** A zone on one line, or if it is long with a few corners to a line. */
    def static String block(Zone it) {
        val lines = (rows(corners) + holes.map[braces("hole", rows(corners).toList, false)]).toList
        braces("zone " + Names.write(name), lines, !holes.empty)
    }

    def private static rows(List<Position> corners) {
        Iterables.partition(corners.map[text], CORNERS_IN_LINE).map[join(" ")]
    }

    def private static String braces(String head, List<String> lines, boolean tall) {
        if (lines.size <= 1 && !tall) head + " { " + lines.join + " }"
        else head + " {\n  " + lines.join("\n").replace("\n", "\n  ") + "\n}"
    }

    def private static block(Mission it) '''
        mission «Names.write(name)» {
          «FOR setting : settings»
              «setting»
          «ENDFOR»
          «FOR boundary : boundaries»
              within «Names.write(boundary.zone.name)»
          «ENDFOR»
          «FOR avoidance : avoidances»
              avoid «if (avoidance.all) Names.ALL else Names.write(avoidance.zone.name)»
          «ENDFOR»
          «IF tour !== null»
              tour {
                «FOR line : tour.settings + tour.stops.map[text] + tour.routes.lines»
                    «line»
                «ENDFOR»
              }
          «ENDIF»
        }
    '''

    /** A block of routes, indented by two spaces; no lines for none. */
    def static List<String> lines(Routes it) {
        if (it === null) return #[]
        val flows = sends.map[line("send", "to")] + uploads.map[line("upload", if (isSetStop) "to stop" else "at")]
        return (#["routes {"] + flows + #["}"]).toList
    }

    def private static String line(Flow it, String verb, String link) {
        '''  «verb» «Names.write(from.name)» «link» «IF isSetStop»«stop.text» at«ELSE»«target»«ENDIF» «rate.text»'''
    }

    def private static String target(Aimed it) {
        if (point === null) Names.write(place.name) else point.text
    }

    /** The settings that a part has, each with its keyword. */
    def static List<String> settings(EObject owner) {
        Setting.of(owner.eClass).filter[isValue && owner.eIsSet(feature)].map [
            switch value : owner.eGet(feature) {
                Boolean: keyword
                String case keyword == "chip": keyword + " " + Names.write(value)
                default: keyword + " " + value.text
            }
        ].toList
    }

    /** A value or a stop as it is written. */
    def static String text(Object it) {
        switch it {
            Double: Figures.exact(it)
            String: Names.quoted(it)
            Position: '''(«x.text», «y.text»«IF isSetZ», «z.text»«ENDIF»)'''
            Battery case voltage !== null: figure + " at " + voltage.text
            Quantity: figure
            Link: '''link «Names.write(from.name)» «Names.write(to.name)» «delivery.text»«IF back !== null» back «back.text»«ENDIF»'''
            Stop: '''stop «target» for «stay.text»«IF isSetSortie» sortie «sortie.text»«ENDIF»'''
            default: toString
        }
    }

    /** A quantity's own number and unit. */
    def static String figure(Quantity it) {
        if (unit === null) value.text else value.text + " " + unit.asUnit
    }

    /** A unit that is no mere word goes in quotes, where it cannot pass for more text. */
    def private static String asUnit(String written) {
        if (written.strip.matches("[\\p{L}\\p{N}_/^% +.-]*")) written.strip.replaceAll(" +", "") else Names.quoted(written)
    }
}
