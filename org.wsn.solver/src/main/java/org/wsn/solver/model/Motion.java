package org.wsn.solver.model;

import java.util.Optional;

/** How long the sink takes over the legs that its {@link Travel} measures. Thread-safe. */
public sealed interface Motion permits Motion.Drive, Flight {
    /** The seconds of a leg, which are the same in either direction. They need not keep the triangle inequality. */
    double seconds(Point from, Point to);

    /** The seconds before the first leg of each trip. */
    double takeOff();

    /** The seconds after its last. */
    double landing();

    /** A point at which a leg crosses ground that the vehicle must know and does not. No tour has such a leg. */
    Optional<Point> gap(Point from, Point to);

    /** At a steady speed, in metres per second. */
    record Drive(Travel travel, double speed) implements Motion {
        @Override
        public double seconds(Point from, Point to) {
            return travel.length(from, to) / speed;
        }

        @Override
        public double takeOff() {
            return 0;
        }

        @Override
        public double landing() {
            return 0;
        }

        @Override
        public Optional<Point> gap(Point from, Point to) {
            return Optional.empty();
        }
    }
}
