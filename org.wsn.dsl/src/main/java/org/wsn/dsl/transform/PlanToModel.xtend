package org.wsn.dsl.transform

import java.math.RoundingMode
import java.util.function.IntFunction
import org.wsn.dsl.meta.Values
import org.wsn.dsl.model.Claim
import org.wsn.dsl.model.Fingerprint
import org.wsn.dsl.model.Itinerary
import org.wsn.dsl.units.Dimension
import org.wsn.dsl.units.Figures
import org.wsn.dsl.units.Unit
import org.wsn.dsl.wsn.Aimed
import org.wsn.dsl.wsn.Location
import org.wsn.dsl.wsn.Sensor
import org.wsn.dsl.wsn.Status
import org.wsn.dsl.wsn.Tour
import org.wsn.dsl.wsn.WsnFactory
import org.wsn.solver.model.Flow
import org.wsn.solver.model.Point

import static java.math.RoundingMode.*
import static org.wsn.dsl.wsn.WsnPackage.Literals.*

import static extension org.wsn.dsl.meta.Values.*

/** From a solved plan to the elements of a tour, rounded so that the tour is valid as it is written. */
final class PlanToModel {
    /** Rounding stays down to this many digits loses at most a tenth of the default gap. */
    static val DIGITS = 8

    private new() {
    }

    /** A tour whose stops refer to the sensors and sites at their places. Without a claim, it records nothing. */
    def static Tour tour(Itinerary solved, IntFunction<Location> named) {
        val tour = WsnFactory.eINSTANCE.createTour
        val digits = solved.digitsOfStays
    for (planned : solved.tour.stops) {
            val stop = WsnFactory.eINSTANCE.createStop
            stop.aim(planned.place, solved, named)
            stop.set(STOP__STAY, if (solved.problem.inRounds) Figures.number(planned.stay, digits, CEILING) + " s" else stay(planned.stay, solved.problem.mission.minSojourn))
            if (solved.tour.stops.lastOrNull.sortie > 1) stop.sortie = planned.sortie
            tour.stops += stop
        }
        solved.tour.routing.ifPresent [ routing |
            tour.routes = WsnFactory.eINSTANCE.createRoutes
            tour.routes.sends += routing.routes.map[flow(solved, named)]
            tour.routes.uploads += routing.uploads.map[flow(solved, named)]
        ]
        solved.claim.ifPresent[tour.record(it, solved)]
        tour
    }

    /** A round's stays are rounded up, to the fewest digits that still leave each sortie and the round within their time. */
  def private static int digitsOfStays(Itinerary solved) {
    val mission = solved.problem.mission
    val sorties = solved.sorties
    val tried = 4 ..< DIGITS
    tried.findFirst [ digits |
      val longer = Math.pow(10, 1 - digits)
      solved.homeAt + longer * solved.standing <= mission.every.orElse(0)
        && sorties.forall[homeAt + longer * standing <= mission.usableEndurance]
    ] ?: DIGITS
  }

  def private static record(Tour tour, Claim claim, Itinerary solved) {
        val rounds = solved.problem.inRounds
        tour.status = Status.get(claim.status.word)
        val stays = tour.stops.fold(0.0)[sum, stop | sum + stop.stay.si.asDouble]
        tour.set(TOUR__LIFETIME, (if (rounds) solved.lifetime else stays).time(HALF_UP))
        claim.bound.ifPresent[tour.set(TOUR__BOUND, time(CEILING))]
        tour.set(TOUR__LENGTH, Figures.quantity(solved.audit.length, Dimension.LENGTH, 6, HALF_UP))
        claim.lengthBound.ifPresent[tour.set(TOUR__LENGTH_BOUND, Figures.quantity(it, Dimension.LENGTH, DIGITS, FLOOR))]
        claim.fixedSink.ifPresent[tour.set(TOUR__FIXED_SINK, Figures.quantity(it, Dimension.TIME, 5, HALF_UP))]
        tour.inputs = Fingerprint.of(solved.problem)
    }

    def private static aim(Aimed part, int place, Itinerary solved, IntFunction<Location> named) {
        if (place < solved.problem.places) part.place = named.apply(place) else part.point = Values.position(solved.place(place).position.flat)
    }

    /** A free stop stands on the ground, whose height needs no writing down. */
    def private static flat(Point it) {
        new Point(x, y)
    }

    def private static flow(Flow planned, Itinerary solved, IntFunction<Location> named) {
        val flow = WsnFactory.eINSTANCE.createFlow
        flow.from = named.apply(planned.from) as Sensor
        if (planned.to < solved.problem.places)
            flow.place = named.apply(planned.to)
        else
            flow.stop = solved.tour.places.indexOf(planned.to) + 1
        flow.set(FLOW__RATE, Figures.number(planned.rate, DIGITS) + " bit/s")
        flow
    }

    /** Rounded down, so that no battery is overdrawn, but not below the minimum. */
    def private static String stay(double seconds, double least) {
        val rounded = seconds.time(FLOOR)
        if (Unit.quantity(rounded, Dimension.TIME).asDouble < least) Figures.exact(least) + " s" else rounded
    }

    def private static String time(double seconds, RoundingMode rounding) {
        Figures.quantity(seconds, Dimension.TIME, DIGITS, rounding)
    }
}
