package org.wsn.formats.export.simulators

import java.util.List
import org.wsn.dsl.model.Field
import org.wsn.dsl.model.Itinerary
import org.wsn.dsl.model.Snippets
import org.wsn.dsl.units.Figures
import org.wsn.solver.model.Point

/** Mobility traces for simulators. In each, the sensors come in the order of the file and the sink comes last. */
final class Traces {
    private new() {
    }

    def static String ns2(Itinerary tour, List<String> warnings) {
        val places = tour.places
        val sink = places.size - 1
        val box = Field.around((places + Track.fixes(tour).map[place]).toList)
        // ns-2 aborts on a destination whose x or y is 0 or less.
        val shift = new Point(box.west.shiftAboveZero, box.south.shiftAboveZero)
        val shifted = if (shift.x + shift.y > 0) 'All positions are shifted by ' + Snippets.position(shift) + ', since ns-2 needs them above 0.'
        if (shifted !== null) warnings += shifted
        if (tour.visits.exists[place.position.z != tour.problem.network.base.z]) {
            warnings += "An ns-2 trace moves on the flat, so the sink stays at the height at which it starts, while the sensors have their own."
        }
        '''
            # Nodes 0 to «sink - 1» are the sensors in the order of the file. Node «sink» is the sink.
            # In ns-2, load a flat grid of at least «(Math.floor(box.east + shift.x) + 1).n» by «(Math.floor(box.north + shift.y) + 1).n».
            «IF shifted !== null»
                # «shifted»
            «ENDIF»
            «FOR it : places.indexed»
                $node_(«key») set X_ «(value.x + shift.x).n»
                $node_(«key») set Y_ «(value.y + shift.y).n»
                $node_(«key») set Z_ «value.z.n»
            «ENDFOR»
            «FOR it : Track.moves(tour)»
                $ns_ at «departure.time» "$node_(«sink») setdest «(to.x + shift.x).n» «(to.y + shift.y).n» «speed.n»"
            «ENDFOR»
        '''
    }

    def static String bonnMotion(Itinerary tour, List<String> warnings) {
        val solid = tour.hasHeights
        if (solid) warnings += "The network has heights, so each position is 't x y z'. In INET, set is3D = true."
        val at = [Point place | if (solid) place.xy + " " + place.z.n else place.xy]
        '''
            «FOR sensor : tour.problem.network.sensors»
                0 «at.apply(sensor.position)»
            «ENDFOR»
            «Track.fixes(tour).map[time.time + " " + at.apply(place)].join(" ")»
        '''
    }

    def static String cooja(Itinerary tour, List<String> warnings) {
        if (tour.hasHeights) warnings += "Cooja's positions have no heights, so its distances are shorter than the network's."
        '''
            «FOR it : tour.problem.network.sensors.indexed»
                «key» 0 «value.position.xy»
            «ENDFOR»
            «FOR sample : Track.samples(tour)»
                «tour.problem.network.size» «sample.time.time» «sample.place.xy»
            «ENDFOR»
        '''
    }

    /** The sensors' positions, and then the sink's at the start. */
    def private static List<Point> places(Itinerary tour) {
        (tour.problem.network.sensors.map[position] + #[Track.fixes(tour).head.place]).toList
    }

    def private static boolean hasHeights(Itinerary tour) {
        (tour.places + Track.fixes(tour).map[place]).exists[z != tour.problem.network.base.z]
    }

    /** Whole metres that take a coordinate to 1 m or more; none if it is clearly above 0 as it is. */
    def private static double shiftAboveZero(double least) {
        if (least > 1e-6) 0 else Math.ceil(1 - least)
    }

    def private static String xy(Point place) {
        place.x.n + " " + place.y.n
    }

    def private static String time(double seconds) {
        Figures.decimals(seconds, Track.DECIMALS)
    }

    def private static String n(double value) {
        Figures.decimals(value, 9)
    }
}
