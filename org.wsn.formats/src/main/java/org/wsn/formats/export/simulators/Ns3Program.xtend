package org.wsn.formats.export.simulators

import org.wsn.dsl.units.Figures
import org.wsn.solver.model.Point

/** A plan as one C++ program for ns-3: its tables, and then the simulation, which is the same for every plan. */
final class Ns3Program {
    private new() {
    }

    def static String of(String title, Replay it) {
        val network = tour.problem.network
        '''
            // Save this as replay.cc, then build and run it against ns-3.37 (Debian: libns3-dev), or a later release with the -std that it needs:
            //   g++ -std=c++17 -O1 replay.cc -o replay -lns3-lr-wpan -lns3-spectrum -lns3-propagation -lns3-mobility -lns3-network -lns3-core
            //   ./replay [--packets=300] [--RngRun=1]
            // It replays a plan of WSN Workbench on lr-wpan, and ends with status 1 if the promise does not hold.
            #include "ns3/core-module.h"
            #include "ns3/lr-wpan-module.h"
            #include "ns3/mobility-module.h"
            #include "ns3/network-module.h"
            #include "ns3/propagation-module.h"
            #include "ns3/single-model-spectrum-channel.h"

            #include <cmath>
            #include <cstdio>
            #include <deque>
            #include <map>
            #include <unordered_map>
            #include <vector>

            using namespace ns3;

            // SI units throughout. A hop leads to a sensor, or past the sensors to the sink at that stop.
            struct Sensor { const char* name; Vector at; double joules, rate, idle, buffer, promisedWatts; };
            struct Hop { int from, to; double share; };
            struct Link { int from, to; double delivery, back; };
            struct Shadow { int sensor; Vector sink; };
            struct Act { double weight; Vector sink; std::vector<Hop> hops; };
            struct Fix { double time; Vector at; };
            struct Stop { double arrive, leave; };

            const char* const TITLE = «Replay.literal(title)»;
            const double PROMISED_LIFETIME = «tour.lifetime.n»;
            const double RANGE = «network.radio.range.n», TRANSMIT = «sheet.transmit.n», RECEIVE = «sheet.receive.n», LISTEN = «sheet.listen.n»;
            const int PAYLOAD = «(sheet.payload / 8).n», PADDING = «(sheet.overhead / 8 - Replay.SHORTEST_OVERHEAD).n»; // bytes
            const bool ACKNOWLEDGED = «sheet.ack > 0»;
            const bool OVERHEARING = «sheet.overhearing»;
            const double EVERY = «tour.problem.mission.every.orElse(0).n»; // 0 for a sink that parks
            const double REBUILDS = «rebuilds.n»;

            const std::vector<Sensor> SENSORS = {
              «FOR j : 0 ..< network.size»
                  «val sensor = network.sensor(j)»
                  {«Replay.literal(sensor.name)», «sensor.position.vector», «sensor.energy.n», «sensor.rate.n», «sensor.idle.n», «sensor.buffer.n», «((tour.audit.energyUsed.get(j) - rebuilds) / tour.lifetime).n»},
              «ENDFOR»
            };
            const bool LISTED = «network.hasShadows || !network.links.empty»; // otherwise all sensors in range hear each other without loss
            const std::vector<Shadow> SHADOWS = {
              «FOR each : hidden»
                  {«each.key», «each.value.vector»},
              «ENDFOR»
            };
            const std::vector<Link> LINKS = {
              «FOR link : links»
                  {«link.from», «link.to», «link.delivery.n», «link.back.n»},
              «ENDFOR»
            };
            const std::vector<Act> ACTS = {
              «FOR act : acts»
                  {«act.weight.n», «act.sink.vector», {
                    «FOR hop : act.hops»
                        {«hop.from», «hop.to», «hop.rate.n»},
                    «ENDFOR»
                  }},
              «ENDFOR»
            };
            const std::vector<Fix> TRACK = {
              «FOR fix : if (tour.problem.inRounds) Track.fixes(tour) else #[]»
                  {«fix.time.n», «fix.place.vector»},
              «ENDFOR»
            };
            const std::vector<Stop> STOPS = {
              «FOR visit : if (tour.problem.inRounds) tour.visits else #[]»
                  {«visit.arrive.n», «visit.leave.n»},
              «ENDFOR»
            };

            «Replay.simulation»
        '''
    }

    def private static double rebuilds(Replay it) {
        if (tour.problem.inRounds) 0 else tour.problem.network.radio.rebuild * tour.tour.stops.size
    }

    def private static String vector(Point it) {
        "{" + x.n + ", " + y.n + ", " + z.n + "}"
    }

    def private static String n(double value) {
        if (Double.isInfinite(value)) "INFINITY" else Figures.exact(value)
    }
}
