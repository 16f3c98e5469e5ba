package org.wsn.dsl.model;

import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.util.stream.DoubleStream;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;

/**
 * Identifies everything that decides the best tour, and nothing else: names, comments and the choice of units leave it
 * unchanged. Files hold fingerprints, so a problem must keep its own in every release.
 */
public final class Fingerprint {
    private Fingerprint() {}

    public static String of(Problem problem) {
        Network network = problem.network();
        Radio radio = network.radio();
        DoubleStream settings = DoubleStream.of(
                network.base().x(),
                network.base().y(),
                network.base().z(),
                radio.range(),
                radio.electronics(),
                radio.freeSpace(),
                radio.multipath(),
                radio.rebuild(),
                radio.receiver() == Receiver.SINK ? 1 : 0,
                problem.mission().maxTour(),
                problem.legLimit(),
                problem.mission().minSojourn());
        DoubleStream sensors = network.sensors().stream()
                .flatMapToDouble(sensor -> DoubleStream.of(
                        sensor.position().x(),
                        sensor.position().y(),
                        sensor.position().z(),
                        sensor.energy(),
                        sensor.rate(),
                        sensor.idle(),
                        sensor.stoppable() ? 1 : 0));
        // What later releases added counts only where it matters.
        DoubleStream rounds = problem.mission().every().stream()
                .flatMap(every -> DoubleStream.concat(
                        DoubleStream.of(every, problem.mission().speed(), radio.bitrate()),
                        network.sensors().stream()
                                .flatMapToDouble(sensor -> DoubleStream.of(sensor.buffer(), sensor.relays() ? 1 : 0))));
        // Adding 0 turns -0 into 0.
        double[] figures = DoubleStream.concat(DoubleStream.concat(settings, sensors), rounds)
                .map(figure -> figure + 0.0)
                .toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * figures.length);
        bytes.asDoubleBuffer().put(figures);
        return Hashing.farmHashFingerprint64().hashBytes(bytes.array()).toString();
    }
}
