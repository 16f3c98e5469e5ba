package org.wsn.dsl.ui.wizards;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IImportWizard;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.meta.Chip;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.ui.core.Background;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.formats.positions.Additions;
import org.wsn.formats.positions.Importer;
import org.wsn.formats.positions.Preview;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.pictures.Overlay;
import org.wsn.pictures.Scene;

/** Makes a network from a file of positions. */
public final class ImportWizard extends FormWizard implements IImportWizard {
    private static final List<String> AXES = List.of(
            "auto: as the file says", "metres", "latlon: latitude, then longitude", "lonlat: longitude, then latitude");
    private static final List<String> COMMAS = List.of("As the file suggests", "Comma, as in 1,5");
    private static final List<String> HEIGHTS = List.of("As the file says", "m", "ft", "raster: all from the ground");
    private static final List<String> UNITS = List.of("As the raster says", "m", "ft");
    private static final List<String> ONE_WAY =
            List.of("As the table of links suggests", "same: a link is alike both ways", "zero: nothing arrives back");
    private static final List<String> RADIOS = Stream.concat(
                    Stream.of("The paper's first-order model"),
                    Chip.all().stream().map(chip -> chip.name() + ": " + chip.purpose()))
            .toList();
    private static final List<String> TARGETS = List.of(
            "A new network",
            "The open one, as zones",
            "The open one, as sites",
            "The open one, as both",
            "The open one, as links",
            "The open one, as battery levels");

    /** A flag whose field is folded away. */
    private static final Pattern FOLDED = Pattern.compile("--(?!range|into|as|chip|elevation )[a-z]");

    private final Form.Value source = form.file("&File:", "", SWT.OPEN);
    private final Form.Value ground = form.file("&Ground:", "", SWT.OPEN);
    private final Form.Value radio = form.choice("R&adio:", RADIOS, RADIOS.get(0));
    private final Form.Value range = form.text("&Range:", "", "The file's own, or the least that connects");
    private final Optional<LiveDocument> open = Editors.activeDocument();
    private final Form.Value into =
            form.choice("In&to:", open.isPresent() ? TARGETS : TARGETS.subList(0, 1), TARGETS.get(0));
    private final int unfolded = form.size();
    private final Form.Value base = form.text("&Base:", "", "A row's id; else a gateway row");
    private final Form.Value axes = form.choice("&Coordinates:", AXES, AXES.get(0));
    private final Form.Value crs = form.text("&System:", "", "The file's own, or such as EPSG:25832");
    private final Form.Value columns = form.text("Co&lumns:", "", "By the header, or such as id,lat,lon");
    private final Form.Value voltage = form.text("&Voltage:", "", "For batteries in mAh, such as 3 V");
    private final Form.Value commas = form.choice("Decimal &mark:", COMMAS, COMMAS.get(0));
    private final Form.Value every = form.text("Ever&y:", "", "For rounds, such as 6 h");
    private final Form.Value layer = form.text("Lay&er:", "", "Of a file that has several");

    private final Form.Value heights = form.choice("Heights:", HEIGHTS, HEIGHTS.get(0));
    private final Form.Value groundUnit = form.choice("Ground's unit:", UNITS, UNITS.get(0));
    private final Form.Value groundCrs = form.text("Ground's system:", "", "If the raster states none");
    private final Form.Value lineWidth = form.text("Line width:", "", "Makes lines zones, such as 20 m");
    private final Form.Value where = form.text("Where:", "", "Only a part, such as site=north");
    private final Form.Value within = form.text("Within:", "", "A zone, or a file of polygons");
    private final Form.Value oneWay = form.choice("One way:", ONE_WAY, ONE_WAY.get(0));

    private final Background background = new Background("Previewing an import");
    private final Background recognising = new Background("Recognising a file");
    private @Nullable ImportPreview preview;
    private final NewFile target;

    public ImportWizard() {
        super(
                "Import Positions",
                "Read sensors, zones, links or battery levels from a table, xlsx, a GIS file, GPX or a mission. Ground is a raster of heights.",
                "formats");
        form.twoAbreast();

        target = new NewFile(form, "");
        form.fold(unfolded, "More &options");
        form.add(parent -> preview = new ImportPreview(parent, columns::set));
        source.onChange(() -> {
            target.suggest(source.get().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[^.]*$", ""));
            columns.set("");
            recognise();
        });
        form.check(() -> objection().or(() -> kind().isPresent() ? Optional.empty() : target.objection()));
        form.onChange(this::renewPreview);
    }

    /** A file of zones, links or battery levels is for the open network. */
    private void recognise() {
        File file = new File(source.get());
        ImportOptions options = options();
        open.map(live -> live.document().get())
                .filter(any -> file.isFile())
                .ifPresent(text -> recognising.run(() -> Additions.recognise(file.toPath(), options, text), kind -> {
                    if (preview != null && !preview.isDisposed() && file.equals(new File(source.get()))) {
                        kind.ifPresent(found -> into.set(
                                TARGETS.get(1 + List.of(Additions.Kind.values()).indexOf(found))));
                    }
                }));
    }

    private Optional<String> objection() {
        if (source.get().isEmpty()) {
            return Optional.of("Choose the file to import.");
        }
        if (!range.get().isEmpty() && positive(range, Dimension.LENGTH).isEmpty()) {
            return Optional.of("Write the range as a length above 0, such as 35 m.");
        }
        if (!voltage.get().isEmpty() && positive(voltage, Dimension.VOLTAGE).isEmpty()) {
            return Optional.of("Write the voltage like 3.6 V.");
        }
        if (!every.get().isEmpty() && positive(every, Dimension.TIME).isEmpty()) {
            return Optional.of("Write the time between rounds like 6 h.");
        }
        if (!lineWidth.get().isEmpty() && positive(lineWidth, Dimension.LENGTH).isEmpty()) {
            return Optional.of("Write the width of lines like 20 m.");
        }
        return Stream.of(crs, groundCrs)
                        .allMatch(code -> code.get().isEmpty()
                                || ImportOptions.code(code.get()).isPresent())
                ? Optional.empty()
                : Optional.of("Write the system as its code, such as EPSG:25832.");
    }

    private static OptionalDouble positive(Form.Value field, Dimension dimension) {
        return Unit.quantity(field.get(), dimension).stream()
                .filter(value -> value > 0 && value < 1e30)
                .findFirst();
    }

    /** What to add to the open network; nothing for a new one. */
    private Optional<Additions.Kind> kind() {
        return Optional.of(TARGETS.indexOf(into.get()))
                .filter(index -> index > 0)
                .map(index -> List.of(Additions.Kind.values()).get(index - 1));
    }

    private static Preview added(Path file, ImportOptions options, String text, Additions.Kind kind) {
        try {
            return new Preview(List.of(), Optional.of(Additions.read(file, options, text, kind)), Optional.empty());
        } catch (InputException e) {
            return new Preview(List.of(), Optional.empty(), Optional.of(String.valueOf(e.getMessage())));
        }
    }

    private ImportOptions options() {
        return new ImportOptions(
                positive(range, Dimension.LENGTH),
                ImportOptions.Axes.valueOf(axes.get().replaceFirst(":.*", "").toUpperCase(Locale.ROOT)),
                columns.get(),
                COMMAS.indexOf(commas.get()) == 1,
                ImportOptions.code(crs.get()),
                base.get(),
                positive(voltage, Dimension.VOLTAGE),
                positive(every, Dimension.TIME),
                Optional.of(ground.get())
                        .filter(name -> !name.isEmpty() && kind().isEmpty())
                        .map(name -> ImportOptions.raster(
                                name,
                                Unit.quantity("1 " + groundUnit.get(), Dimension.LENGTH),
                                ImportOptions.code(groundCrs.get()))),
                kind().flatMap(any -> open).flatMap(LiveDocument::folder).orElseGet(target::folder),
                new ImportOptions.Selection(layer.get(), where.get(), within.get()),
                Chip.named(radio.get().replaceFirst(":.*", "")),
                List.of(ImportOptions.Heights.values()).get(HEIGHTS.indexOf(heights.get())),
                positive(lineWidth, Dimension.LENGTH),
                List.of(ImportOptions.OneWay.values()).get(ONE_WAY.indexOf(oneWay.get())));
    }

    private void renewPreview() {
        Stream.of(ground, radio, range).forEach(field -> field.enable(kind().isEmpty()));
        ImportPreview shown = preview;
        if (shown == null || objection().isPresent()) {
            return;
        }
        File file = new File(source.get());
        ImportOptions options = options();
        Optional<Additions.Kind> kind = kind();
        String text = open.map(live -> live.document().get()).orElse("");
        background.run(
                () -> {
                    // Opening a pipe or a device would wait for ever.
                    Preview found = file.isFile()
                            ? kind.map(what -> added(file.toPath(), options, text, what))
                                    .orElseGet(() -> Importer.preview(file.toPath(), options))
                            : new Preview(List.of(), Optional.empty(), Optional.of("There is no such file."));
                    return Map.entry(
                            found,
                            found.result()
                                    .map(result -> Scene.of(result.model())
                                            .with(new Overlay(0, Optional.empty(), List.of(), false))
                                            .with(Optional.empty(), Figures.count(result.sensors(), "sensor"))));
                },
                done -> {
                    if (!shown.isDisposed()
                            && options.equals(options())
                            && file.equals(new File(source.get()))
                            && kind.equals(kind())) {
                        Preview found = done.getKey();
                        shown.show(found.columns(), done.getValue());
                        found.fault().ifPresent(fault -> form.refuse(inOurWords(fault)));
                        found.result()
                                .ifPresent(result -> form.inform(inOurWords(Stream.concat(
                                                result.warnings().stream().map(warning -> "Warning: " + warning),
                                                result.notes().stream())
                                        .collect(joining("\n")))));
                    }
                });
    }

    /** The messages name the command line's flags. */
    private String inOurWords(String message) {
        return message.lines()
                .map(line -> line + (FOLDED.matcher(line).find() ? " That field is under More options." : ""))
                .collect(joining("\n"))
                .replace(source.get() + ":", "Line ")
                .replace("Line  ", "")
                .replace("Add --coordinates", "Set Coordinates to")
                .replace("--coordinates", "Coordinates")
                .replace("--columns", "Columns")
                .replace("--range", "Range")
                .replace("--every", "Every")
                .replace("--into", "Into")
                .replace("--elevation-unit", "Ground's unit")
                .replace("--elevation-crs", "Ground's system")
                .replace("--heights", "Heights")
                .replace("--line-width", "Line width")
                .replace("--where", "Where")
                .replace("--within", "Within")
                .replace("--one-way", "One way")
                .replace("--elevation", "Ground")
                .replace("--crs", "System")
                .replace("--layer", "Layer")
                .replace("--as", "Into")
                .replace("--chip", "Radio")
                .replace("--base", "Base")
                .replace("--voltage", "Voltage")
                .replace("Add --decimal-comma", "Set Decimal mark to a comma");
    }

    @Override
    Runnable finish(IProgressMonitor monitor) throws InputException, CoreException {
        try {
            if (kind().isPresent()) {
                org.eclipse.jface.text.IDocument document = open.orElseThrow().document();
                String before = document.get();
                String after = Additions.read(Path.of(source.get()), options(), before, kind().orElseThrow())
                        .text();
                return () -> {
                    if (document.get().equals(before)) {
                        Editors.apply(document, List.of(Edit.between(before, after)));
                    } else {
                        Editors.status(
                                "The network changed during the import, so nothing was added. Import again.", true);
                    }
                };
            }
            return target.create(Importer.read(Path.of(source.get()), options()).text());
        } catch (InputException e) {
            throw new InputException(inOurWords(String.valueOf(e.getMessage())));
        }
    }
}
