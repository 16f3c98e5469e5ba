package org.wsn.dsl.transform

import org.wsn.dsl.wsn.Sensor
import org.wsn.solver.model.Ground
import org.wsn.solver.model.Objective
import org.wsn.solver.model.Kind
import org.wsn.dsl.meta.Defaults
import org.wsn.dsl.meta.RadioReading
import org.wsn.solver.model.Sorties

import java.util.List
import java.util.Map
import java.util.Optional
import org.wsn.gis.crs.LatLon
import org.wsn.dsl.model.Claim
import org.wsn.dsl.model.Region
import org.wsn.dsl.wsn.Avoidance
import org.wsn.dsl.wsn.Field
import org.wsn.dsl.wsn.Mission
import org.wsn.dsl.wsn.Network
import org.wsn.dsl.wsn.Origin
import org.wsn.dsl.wsn.Position
import org.wsn.dsl.wsn.Tour
import org.wsn.dsl.wsn.Zone
import org.wsn.solver.model.Point
import org.wsn.solver.model.Status
import org.wsn.solver.model.StopAt
import org.wsn.solver.model.Terrain
import org.wsn.solver.model.Vehicle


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
    def static Optional<org.wsn.solver.model.Network> network(Network it, extension Elevation elevation) {
        val all = sensorsOf(elevation, true)
        if (base === null || !all.exists[rate > 0]) return Optional.empty
        val named = sites.map[new org.wsn.solver.model.Site(name, position.place)]
        val values = new RadioReading(radio).values
        Optional.of(if (ground.present) new org.wsn.solver.model.Network(base.place, values, all, named, ground.get)
            else new org.wsn.solver.model.Network(base.point, values, all, named,
        Ground.through((#[base] + sensors.map[position] + sites.map[position]).map[point].toList)))
  }

  /** The sensors that are not dead. The solver knows only these, by their indices in this list. */
  def static List<Sensor> living(Network it) {
    sensors.reject[dead].toList
  }

  /** The dead sensors by name and position. */
  def static List<org.wsn.solver.model.Site> deadOf(Network it, extension Elevation elevation) {
    sensors.filter[dead].map[new org.wsn.solver.model.Site(name, position.place)].toList
  }

    /** Takes whether sleep and age have their defaults where they are not stated, or cost nothing. */
    def static sensorsOf(Network network, extension Elevation elevation, boolean defaults) {
        val energy = network.defaults.orDefault(EQUIPMENT__ENERGY)
        val rate = network.defaults.orDefault(EQUIPMENT__RATE)
        val idle = network.defaults?.idle.si.orElse(if (defaults) Defaults.si(network, EQUIPMENT__IDLE) else 0)
        val ageing = network.defaults?.selfDischarge.si.orElse(if (defaults) Defaults.si(network, EQUIPMENT__SELF_DISCHARGE) else 0)
        val buffer = network.defaults.orDefault(EQUIPMENT__BUFFER)
        val charge = network.defaults.orDefault(EQUIPMENT__CHARGE)
    network.living.stream.map [ own |
            new org.wsn.solver.model.Sensor(
                own.name,
                own.position.place,
                own.energy.si.orElse(energy) * own.charge.si.orElse(charge),
        own.rate.si.orElse(rate),
                own.idle.si.orElse(idle) + own.energy.si.orElse(energy) * own.selfDischarge.si.orElse(ageing),
                own.buffer.si.orElse(buffer),
                !own.noStop && (network.defaults === null || !network.defaults.noStop),
                !own.noRelay && (network.defaults === null || !network.defaults.noRelay))
        ].toList
    }

    /** The defaults that a network with a real radio or a raster relies on, as they would be written. */
    def static List<String> assumed(Network it, org.wsn.solver.model.Network values) {
        val reading = new RadioReading(radio)
        val real = if (reading.isDatasheet) #[RADIO__LISTEN, EQUIPMENT__IDLE, EQUIPMENT__SELF_DISCHARGE] else #[]
        val hills = if (values.hasShadows) #[RADIO__ANTENNA, RADIO__FREQUENCY] else #[]
        (real + hills).reject [ feature |
            if (feature.EContainingClass == RADIO) reading.states(feature)
            else (defaults !== null && defaults.eIsSet(feature)) || sensors.forall[eIsSet(feature)]
        ].map[feature | feature.name + " " + Defaults.text(it, null, feature).get].toList
    }

    /** The network as release 0.3.0 read it, in which silence, sleep and age cost nothing unless they were stated. */
    def static org.wsn.solver.model.Network withFormerDefaults(Network root, Elevation elevation, org.wsn.solver.model.Network values) {
        val radio = values.radio.datasheet.map[values.radio.with(withListen(root.radio.listen.si.orElse(0)))].orElse(values.radio)
        new org.wsn.solver.model.Network(values.base, radio, root.sensorsOf(elevation, false), values.sites, values.ground, values.links)
    }

    /** Nothing unless all of its limits can be read, and it names only sound zones of its network. */
    def static Optional<org.wsn.solver.model.Mission> mission(Mission it, Map<Zone, org.wsn.solver.model.Zone> zones) {
        val within = boundaries.map[zone].toSet
        val avoided = avoidances.flatMap[zonesOf].toSet
        if ((maxTour === null && minLifetime === null) || (isSetSorties && !isTripNumber(sorties))) return Optional.empty
        if (every === null && (isSetSorties || endurance !== null || turnaround !== null || reserve !== null)) return Optional.empty
        if (reserve.si.orElse(0) == 1) return Optional.empty
        if (!eContents.forall[isReadable] || !(within + avoided).forall[zones.containsKey(it)]) return Optional.empty
        val where = StopAt.valueOf(stopAt.name())
        if (where == StopAt.ANYWHERE && every === null) return Optional.empty
        val terrain = new Terrain(
            avoided.map[zones.get(it)].toList, clearanceOf, where, orDefault(MISSION__HEIGHT),
            within.map[zones.get(it)].toList)
        val trips = new Sorties(if (isSetSorties) sorties as int else 1, orDefault(MISSION__ENDURANCE), orDefault(MISSION__TURNAROUND))
        val Kind kind = if (every === null) new Kind.Parked else new Kind.Rounds(every.si.asDouble, trips)
        val Objective objective = if (minLifetime === null) new Objective.LongestLife else new Objective.ShortestTour(minLifetime.si.asDouble)
        Optional.of(new org.wsn.solver.model.Mission(
            orDefault(MISSION__MAX_TOUR), maxLeg.si, orDefault(MISSION__MIN_SOJOURN), orDefault(MISSION__SPEED), kind, objective,
            terrain, new Vehicle(orDefault(MISSION__ACCELERATION), reserve.si)))
    }

    /** In metres. */
    def static double clearanceOf(Mission it) {
        clearance.si.orElse(if (avoidances.empty && boundaries.empty) 0 else Defaults.si(eContainer as Network, MISSION__CLEARANCE))
    }

    /** The zones that an avoid stands for. */
    def static List<Zone> zonesOf(Avoidance avoidance) {
        if (!avoidance.all) return #[avoidance.zone]
        val mission = avoidance.eContainer as Mission
        (mission.eContainer as Network).zones.reject[each | mission.boundaries.exists[zone === each]].toList
    }

    def static Region region(Zone it) {
        new Region(name, corners.map[point].toList, holes.map[corners.map[point].toList].toList)
    }

    /** What a tour records of its solve. */
    def static Optional<Claim> claim(Tour it) {
        if (isSetStatus) Optional.of(new Claim(Status.valueOf(status.name()), bound.si, fixedSink.si, lengthBound.si)) else Optional.empty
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
