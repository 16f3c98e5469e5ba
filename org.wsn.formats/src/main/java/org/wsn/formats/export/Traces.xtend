package org.wsn.formats.export

import org.wsn.dsl.model.Itinerary
import org.wsn.dsl.units.Figures
import org.wsn.solver.model.Point

/** Mobility traces for simulators. In each, the sensors come in the order of the file and the sink comes last. */
package final class Traces {
    private new() {
    }

    def static String ns2(Itinerary tour) {
        val network = tour.problem.network
        val sink = network.size
        '''
            # Nodes 0 to «sink - 1» are the sensors in the order of the file. Node «sink» is the sink.
            «FOR it : (network.sensors.map[position] + #[network.base]).indexed»
                $node_(«key») set X_ «value.x.n»
                $node_(«key») set Y_ «value.y.n»
                $node_(«key») set Z_ «value.z.n»
            «ENDFOR»
            «FOR it : Track.moves(tour)»
                $ns_ at «departure.time» "$node_(«sink») setdest «to.xy» «speed.n»"
            «ENDFOR»
        '''
    }

    def static String bonnMotion(Itinerary tour) '''
        «FOR sensor : tour.problem.network.sensors»
            0 «sensor.position.xy»
        «ENDFOR»
        «Track.fixes(tour).map[time.time + " " + place.xy].join(" ")»
    '''

    def static String cooja(Itinerary tour) '''
        «FOR it : tour.problem.network.sensors.indexed»
            «key» 0 «value.position.xy»
        «ENDFOR»
        «FOR sample : Track.samples(tour)»
            «tour.problem.network.size» «sample.time.time» «sample.place.xy»
        «ENDFOR»
    '''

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
