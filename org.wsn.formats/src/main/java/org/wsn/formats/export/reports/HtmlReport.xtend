package org.wsn.formats.export.reports

import org.wsn.dsl.wording.RadioNotes
import org.wsn.dsl.wording.TourText
import org.wsn.dsl.wording.LimitUse

import org.wsn.dsl.wording.Comparison
import org.wsn.dsl.wording.EnergyUse
import java.util.Optional
import org.wsn.dsl.model.Itinerary
import org.wsn.dsl.model.Model
import org.wsn.dsl.model.Snippets
import org.wsn.dsl.units.Dimension

import org.wsn.pictures.Theme

import static extension org.wsn.dsl.units.Figures.*
import static extension org.wsn.pictures.Svg.*

/** A tour as one HTML page with no scripts and no outside files. */
final class HtmlReport {
    private new() {
    }

    def static String of(String title, Model model, String mission, Itinerary tour, String map, String profile) '''
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>«title.escape»</title>
        <style>
        body { font: 15px/1.5 system-ui, sans-serif; color: #1b1f24; background: #fff; max-width: 900px; margin: 2em auto; padding: 0 1em }
        h1, td { overflow-wrap: anywhere }
        h2 { margin: 1.6em 0 .4em; font-size: 1.15em }
        svg { max-width: 100%; height: auto }
        dl { display: flex; flex-wrap: wrap; gap: .6em 2.4em }
        dt, th, p { color: #59636e }
        dd { margin: 0; font-size: 1.3em; font-weight: 600 }
        table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
        th, td { padding: .2em .6em; border-bottom: 1px solid #d5dae0; text-align: left }
        .n { text-align: right }
        .bar { height: .8em }
        .note { color: #1b1f24; border-left: 4px solid #d55e00; padding: .3em .8em; background: #fdf3ec }
        </style>
        </head>
        <body>
        <h1>«title.escape»</h1>
        «summary(tour)»
        «FOR note : RadioNotes.of(model, tour)»
            <p class="note">«note.escape»</p>
        «ENDFOR»
        «map»
        «IF !profile.empty»
            <h2>Flight over the ground</h2>
            «profile»
        «ENDIF»
        «IF model.missions.size > 1»
            «comparison(model, mission, tour)»
        «ENDIF»
        «timetable(model, tour)»
        <h2>Limits</h2>
        <table>
        <tr><th>Limit</th><th>Use</th><th>Binds</th></tr>
        «FOR it : LimitUse.of(tour)»
            <tr><td>«limit»</td><td>«use»</td><td>«IF binds»yes«ELSE»no«ENDIF»</td></tr>
        «ENDFOR»
        </table>
        «inputs(tour)»
        «energy(tour)»
        «spending(tour)»
        </body>
        </html>
    '''

    def private static summary(Itinerary tour) '''
        <dl>
        <div><dt>Status</dt><dd>«tour.status»</dd></div>
        <div><dt>Lifetime</dt><dd>«tour.lifetime.time»</dd></div>
        «IF TourText.bound(tour).present»
            <div><dt>«IF tour.bound.present»Upper bound«ELSE»Lower bound on the length«ENDIF»</dt><dd>«TourText.bound(tour).get»</dd></div>
            <div><dt>Gap</dt><dd>«(100 * tour.gap).decimals(3)»%</dd></div>
        «ENDIF»
        «IF tour.gain.present»
            <div><dt>Gain over a fixed sink</dt><dd>«tour.gain.asDouble.number(3)»×</dd></div>
        «ENDIF»
        <div><dt>Length</dt><dd>«TourText.lengthUsed(tour)»</dd></div>
        </dl>
    '''

    def private static comparison(Model model, String mission, Itinerary tour) '''
        <h2>All missions</h2>
        <table>
        <tr>«FOR heading : Comparison.HEADINGS»<th>«heading»</th>«ENDFOR»</tr>
        «FOR each : model.missions»
            <tr>«FOR cell : Comparison.row(each.name, if (each.name == mission) Optional.of(tour) else each.written)»<td>«cell.escape»</td>«ENDFOR»</tr>
        «ENDFOR»
        </table>
    '''

    def private static timetable(Model model, Itinerary tour) '''
        <h2>Timetable</h2>
        <p>Times count from leaving the base and include driving. «IF tour.round.present»This is one round.«ELSE»The lifetime counts only the stays.«ENDIF»</p>
        <table>
        <tr><th class="n">Stop</th><th>Node</th><th class="n">Leg</th><th class="n">Arrive</th><th class="n">Stay</th><th class="n">Leave</th>«IF model.origin.present»<th class="n">Latitude, longitude</th>«ENDIF»</tr>
        «FOR it : tour.timetable»
            <tr><td class="n">«IF stop»«it.number»«ENDIF»</td><td>«label.escape»</td><td class="n">«leg.metres»</td><td class="n">«arrive.time»</td><td class="n">«IF stop || stay > 0»«stay.time»«ENDIF»</td><td class="n">«IF stop || stay > 0»«leave.time»«ENDIF»</td>«IF model.origin.present»<td class="n">«model.degrees(place.position).get»</td>«ENDIF»</tr>
        «ENDFOR»
        </table>
    '''

    def private static inputs(Itinerary tour) {
        '''
            <h2>Inputs</h2>
            <table>
            «FOR it : Inputs.of(tour.problem).entrySet»
                <tr><td>«key»</td><td>«value.escape»</td></tr>
            «ENDFOR»
            </table>
        '''
    }

    def private static energy(Itinerary tour) '''
        <h2>Energy per sensor</h2>
        <table>
        <tr><th>Node</th><th>Position</th><th class="n">Rate</th><th class="n">Idle</th><th class="n">Battery</th><th class="n">Used</th><th class="n">Share</th><th style="width: 16%"></th></tr>
        «FOR j : tour.byShare»
            «val it = tour.problem.network.sensor(j)»
            <tr><td>«name.escape»«IF !stoppable» (noStop)«ENDIF»</td><td>«Snippets.position(position)»</td><td class="n">«rate.quantity(Dimension.DATA_RATE)»</td><td class="n">«idle.quantity(Dimension.POWER)»</td><td class="n">«it.energy.joules»</td><td class="n">«tour.audit.energyUsed.get(j).joules»</td><td class="n">«tour.share(j).percent»</td><td><div class="bar" style="width: «(100 * tour.share(j)).decimals(1)»%; background: «Theme.battery(tour.share(j)).paint»"></div></td></tr>
        «ENDFOR»
        </table>
    '''

    def private static spending(Itinerary tour) {
        val energy = new EnergyUse(tour)
        '''
            <h2>Where the energy goes</h2>
            <table>
            <tr><th>Node</th>«FOR part : EnergyUse.PARTS»<th class="n">«Character.toUpperCase(part.charAt(0))»«part.substring(1)»</th>«ENDFOR»</tr>
            «FOR j : tour.byShare»
                <tr><td>«tour.problem.network.sensor(j).name.escape»</td>«FOR share : energy.shares(j)»<td class="n">«(100 * share).decimals(1)»%</td>«ENDFOR»</tr>
            «ENDFOR»
            </table>
        '''
    }
}
