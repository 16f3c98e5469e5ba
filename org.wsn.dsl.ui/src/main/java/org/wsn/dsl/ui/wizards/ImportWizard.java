package org.wsn.dsl.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IImportWizard;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Unit;
import org.wsn.formats.positions.ImportOptions;
import org.wsn.formats.positions.Importer;

/** Makes a network from a file of positions. */
public final class ImportWizard extends FormWizard implements IImportWizard {
    private static final List<String> AXES = List.of(
            "auto: as the file says", "metres", "latlon: latitude, then longitude", "lonlat: longitude, then latitude");
    private static final List<String> COMMAS = List.of("As the file suggests", "1.234 (decimal comma)");

    private final Form.Value source = form.file("&Positions:", "", SWT.OPEN);
    private final Form.Value range = form.text("&Range:", "", "The file's own, or the smallest that connects");
    private final Form.Value axes = form.choice("&Coordinates:", AXES, AXES.get(0));
    private final Form.Value columns =
            form.text("Co&lumns:", "", "By the header, or a list such as id,lat,lon,-,energy");
    private final Form.Value commas = form.choice("1,234 &means:", COMMAS, COMMAS.get(0));
    private final NewFile target = new NewFile(form, "");

    public ImportWizard() {
        super("Import Positions", "Read a table, GeoJSON, KML, TSPLIB or a Cooja simulation.", "formats");
        source.onChange(() ->
                target.name.set(source.get().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[^.]*$", "") + ".wsn"));
        form.check(() -> {
            if (source.get().isEmpty()) {
                return Optional.of("Choose the file of positions.");
            }
            return range.get().isEmpty() || metres().isPresent()
                    ? target.objection()
                    : Optional.of("Write the range as a length above 0, such as 35 m.");
        });
    }

    private OptionalDouble metres() {
        return Unit.quantity(range.get(), Dimension.LENGTH).stream()
                .filter(value -> value > 0 && value < 1e30)
                .findFirst();
    }

    @Override
    Runnable finish(IProgressMonitor monitor) throws InputException, CoreException {
        ImportOptions options = new ImportOptions(
                metres(),
                ImportOptions.Axes.valueOf(axes.get().replaceFirst(":.*", "").toUpperCase(Locale.ROOT)),
                columns.get(),
                COMMAS.indexOf(commas.get()) == 1);
        try {
            return target.create(Importer.read(Path.of(source.get()), options).text());
        } catch (InputException e) {
            // The messages name the command line's flags.
            throw new InputException(String.valueOf(e.getMessage())
                    .replace(source.get() + ":", "Line ")
                    .replace("Line  ", "")
                    .replace("Add --coordinates", "Set Coordinates to")
                    .replace("--coordinates", "Coordinates")
                    .replace("--columns", "Columns")
                    .replace("--range", "Range")
                    .replace("Add --decimal-comma", "Say what 1,234 means"));
        }
    }
}
