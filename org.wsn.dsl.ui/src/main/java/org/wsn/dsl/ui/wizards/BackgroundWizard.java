package org.wsn.dsl.ui.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.ui.core.Backgrounds;
import org.wsn.pictures.tiles.TileSource;

/** Chooses the tiles under the map. */
final class BackgroundWizard extends FormWizard {
    private static final List<String> SOURCES = List.of("None", "OpenStreetMap", "The address or folder below");

    private final Form.Value kind;
    private final Form.Value source;
    private final Form.Value credit;

    BackgroundWizard() {
        super(
                "Background",
                "For networks with an origin. A server that is asked for tiles learns where your network is; a folder tells no one.",
                "workbench");
        String chosen = Backgrounds.source();
        int index = chosen.isEmpty() ? 0 : chosen.equals(TileSource.OPEN_STREET_MAP) ? 1 : 2;
        kind = form.choice("&Tiles:", SOURCES, SOURCES.get(index));
        source = form.text(
                "&Address or folder:",
                index == 2 ? chosen : "",
                "https://…/{z}/{x}/{y}.png, or a folder from gdal2tiles");
        credit = form.text("Attri&bution:", Backgrounds.credit(), "Whose the tiles are");
        source.onChange(() -> kind.set(SOURCES.get(2)));
        form.check(() -> Optional.of("Give the address or the folder.")
                .filter(any -> kind.get().equals(SOURCES.get(2)) && source.get().isEmpty()));
    }

    @Override
    Runnable finish(IProgressMonitor monitor) throws InputException {
        String chosen = List.of("", TileSource.OPEN_STREET_MAP, source.get()).get(SOURCES.indexOf(kind.get()));
        if (!chosen.isEmpty()) {
            TileSource.of(chosen, credit.get());
        }
        return () -> Backgrounds.choose(chosen, kind.get().equals(SOURCES.get(2)) ? credit.get() : "");
    }
}
