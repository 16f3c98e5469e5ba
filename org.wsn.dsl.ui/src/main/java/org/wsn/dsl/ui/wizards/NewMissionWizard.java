package org.wsn.dsl.ui.wizards;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.MissionEdits;
import org.wsn.dsl.assist.Vehicle;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;

/** Adds the usual mission of a vehicle to the open network. */
final class NewMissionWizard extends FormWizard {
    private final List<String> vehicles =
            Stream.of(Vehicle.values()).map(Vehicle::description).toList();
    private final Form.Value vehicle = form.choice("&Vehicle:", vehicles, usual().description());

    NewMissionWizard() {
        super("New Mission", "Start from what carries the sink. Every setting can be changed afterwards.", "guide");
    }

    @Override
    Runnable finish(IProgressMonitor monitor) {
        Vehicle chosen = List.of(Vehicle.values()).get(vehicles.indexOf(vehicle.get()));
        return () -> MissionCommands.add(
                (analysis, live) -> analysis.sketch().map(model -> MissionEdits.add(analysis.syntax(), model, chosen)));
    }

    /** Over hills or between islands, a drone is the likeliest. */
    private static Vehicle usual() {
        return Editors.activeDocument()
                        .flatMap(LiveDocument::latest)
                        .flatMap(Analysis::sketch)
                        .filter(model -> model.network().ground().isMeasured()
                                || !model.cutOff().isEmpty())
                        .isPresent()
                ? Vehicle.DRONE
                : Vehicle.PARKED;
    }
}
