package org.wsn.formats.positions.survey;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Source;

/**
 * The features of a file, whatever its format. Every reader returns one, and the draft knows nothing else of the file.
 *
 * @param degrees whether they are on Earth, with a longitude for east and a latitude for north
 * @param range the radio's in metres, where the file gives it
 */
public record Survey(List<Mark> marks, List<Outline> outlines, boolean degrees, OptionalDouble range) {
    private static final double HIGHEST = 9000;
    private static final double DEEPEST = -11_000;

    public Survey {
        marks = List.copyOf(marks);
        outlines = List.copyOf(outlines);
    }

    /** The same on Earth, where it is on a plane and the user names that plane's system. */
    public Survey placed(Source source) throws InputException {
        if (degrees || source.options.crs().isEmpty()) {
            return this;
        }
        SurveyBuilder placed = new SurveyBuilder(source, true);
        for (Mark mark : marks) {
            placed.add(mark, source.system(OptionalInt.empty()));
        }
        for (Outline outline : outlines) {
            placed.add(outline, source.system(OptionalInt.empty()));
        }
        return placed.build().withRange(range);
    }

    /** The same without heights if the raster's are to count. It refuses a height that no place on Earth has in metres. */
    public Survey withHeightsSettled(Source source) throws InputException {
        if (source.options.heights() == ImportOptions.Heights.RASTER) {
            return new Survey(
                    marks.stream()
                            .map(mark -> mark.withHeight(OptionalDouble.empty()))
                            .toList(),
                    outlines,
                    degrees,
                    range);
        }
        Optional<Mark> odd = marks.stream()
                .filter(mark -> mark.position().z() > HIGHEST || mark.position().z() < DEEPEST)
                .findFirst();
        if (degrees && odd.isPresent() && source.options.heights() == ImportOptions.Heights.AUTO) {
            throw source.fault(
                    odd.get().place(),
                    "No place on Earth has a height of "
                            + Figures.number(odd.get().position().z(), 6)
                            + " m. If the heights are feet, add --heights ft. Otherwise correct this one.");
        }
        return this;
    }

    public Survey withRange(OptionalDouble metres) {
        return new Survey(marks, outlines, degrees, metres);
    }
}
