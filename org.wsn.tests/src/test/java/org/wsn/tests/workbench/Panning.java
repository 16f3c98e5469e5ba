package org.wsn.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsn.tests.workbench.Screen.await;
import static org.wsn.tests.workbench.Screen.run;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsn.dsl.ui.core.Backgrounds;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.pictures.Shape;
import org.wsn.solver.model.Receiver;
import org.wsn.tests.support.Orthophoto;

/** A benchmark: the frames that the map draws while the mouse drags 4,000 sensors over a background. */
@RealInput
class Panning extends Checks {
    @Test
    void framesASecond(@TempDir Path folder) throws Exception {
        Path tiles = Orthophoto.tiles(folder);
        run(() -> Backgrounds.choose(tiles.toString(), ""));
        open(Generator.of(4000, 1, Layout.UNIFORM, 200, Receiver.NODE)
                .text()
                .replace("  base at", "  " + Orthophoto.ORIGIN + "\n  base at"));
        await(() ->
                assertThat(map().picture().shapes()).hasSizeGreaterThan(4000).anyMatch(Shape.Image.class::isInstance));
        List<Long> frames = new java.util.concurrent.CopyOnWriteArrayList<>();
        run(() -> map().addListener(SWT.Paint, event -> frames.add(System.nanoTime())));
        for (int pass = 1; pass <= 3; pass++) {
            Screen.point(() -> map().toDisplay(30, 60));
            frames.clear();
            Screen.wiggle(600);
            System.out.printf(
                    "Panning, pass %d: %.1f frames a second%n",
                    pass, (frames.size() - 1) * 1e9 / (frames.get(frames.size() - 1) - frames.get(0)));
        }
        Screen.photograph("panning");
    }
}
