package org.wsn.dsl.transform

import java.util.Map
import java.util.Optional
import org.wsn.dsl.model.Claim
import org.wsn.dsl.model.LatLon
import org.wsn.dsl.wsn.Field
import org.wsn.dsl.wsn.Flow
import org.wsn.dsl.wsn.Mission
import org.wsn.dsl.wsn.Network
import org.wsn.dsl.wsn.Origin
import org.wsn.dsl.wsn.Position
import org.wsn.dsl.wsn.Radio
import org.wsn.dsl.wsn.Sensor
import org.wsn.dsl.wsn.Tour
import org.wsn.solver.model.Point
import org.wsn.solver.model.Receiver
import org.wsn.solver.model.Routing
import org.wsn.solver.model.Status
import org.wsn.solver.model.Stop

import static org.wsn.dsl.wsn.WsnPackage.Literals.*

import static extension org.wsn.dsl.meta.Values.*

/**
 * From the model to the solver's values in SI units. A network and one of its missions make a problem. A faulty value
 * of the network counts as not given, so that a model with errors can still be drawn.
 */
final class ModelToProblem {
    private new() {
    }

    /** Nothing without a base, or without a sensor that produces data. */
    def static Optional<org.wsn.solver.model.Network> network(Network it) {
        val all = sensorsOf
        if (base === null || !all.exists[rate > 0]) return Optional.empty
        Optional.of(new org.wsn.solver.model.Network(base.point, radioOf(radio), all))
    }

    def static sensorsOf(Network network) {
        val energy = network.defaults.orDefault(EQUIPMENT__ENERGY)
        val rate = network.defaults.orDefault(EQUIPMENT__RATE)
        val idle = network.defaults.orDefault(EQUIPMENT__IDLE)
        val buffer = network.defaults.orDefault(EQUIPMENT__BUFFER)
        network.sensors.stream.map [ own |
            new org.wsn.solver.model.Sensor(
                own.name,
                own.position.point,
                own.energy.si.orElse(energy),
                own.rate.si.orElse(rate),
                own.idle.si.orElse(idle),
                own.buffer.si.orElse(buffer),
                !own.noStop,
                !own.noRelay && (network.defaults === null || !network.defaults.noRelay))
        ].toList
    }

    def private static radioOf(Radio radio) {
        new org.wsn.solver.model.Radio(
            radio.orDefault(RADIO__RANGE),
            radio.orDefault(RADIO__ELECTRONICS),
            radio.orDefault(RADIO__FREE_SPACE),
            radio.orDefault(RADIO__MULTIPATH),
            radio.orDefault(RADIO__REBUILD),
            if (radio === null) Receiver.NODE else Receiver.valueOf(radio.receiver.name()),
            radio.orDefault(RADIO__BITRATE))
    }

    /** Nothing unless all of its limits can be read. */
    def static Optional<org.wsn.solver.model.Mission> mission(Mission it) {
        if (maxTour === null || !eContents.forall[isReadable]) return Optional.empty
        Optional.of(new org.wsn.solver.model.Mission(
            maxTour.si.asDouble, maxLeg.si, orDefault(MISSION__MIN_SOJOURN), orDefault(MISSION__SPEED), every.si))
    }

    /** Nothing unless all of its stops can be read. */
    def static Optional<org.wsn.solver.model.Tour> tour(Tour it, Map<Sensor, Integer> places) {
        if (!stops.forall[places.containsKey(sensor) && stay.si.present]) return Optional.empty
        Optional.of(new org.wsn.solver.model.Tour(stops.map[new Stop(places.get(sensor), stay.si.asDouble)]))
    }

    /** The routes of a tour, to last a second; nothing unless all can be read. */
    def static Optional<Routing> routing(Tour tour, Map<Sensor, Integer> places) {
        val sends = tour.routes?.sends ?: <Flow>emptyList
        val uploads = tour.routes?.uploads ?: <Flow>emptyList
        if (!(sends + uploads).forall[places.containsKey(from) && places.containsKey(to) && rate.si.present]) return Optional.empty
        val (Flow)=>org.wsn.solver.model.Flow read = [new org.wsn.solver.model.Flow(places.get(from), places.get(to), rate.si.asDouble)]
        Optional.of(new Routing(sends.map(read), uploads.map(read), 1))
    }

    /** What a tour records of its solve. */
    def static Optional<Claim> claim(Tour it) {
        if (isSetStatus) Optional.of(new Claim(Status.valueOf(status.name()), bound.si, fixedSink.si)) else Optional.empty
    }

    def static org.wsn.dsl.model.Field field(Field it) {
        org.wsn.dsl.model.Field.around(#[from.point, to.point])
    }

    /** Nothing for a place that is not on Earth. */
    def static Optional<LatLon> origin(Origin it) {
        Optional.of(new LatLon(latitude, longitude)).filter[Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180]
    }

    def static Point point(Position it) {
        new Point(x.metres, y.metres, z.metres)
    }

    def private static double metres(double coordinate) {
        if (coordinate.isCoordinate) coordinate else 0
    }
}
