package org.wsn.formats.positions.survey;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.source.Source;

/**
 * The features of a file, whatever its format. Every reader returns one, and the draft knows nothing else of the file.
 *
 * @param degrees whether they are on Earth, with a longitude for east and a latitude for north
 * @param range the radio's in metres, where the file gives it
 */
public record Survey(List<Mark> marks, List<Outline> outlines, boolean degrees, OptionalDouble range) {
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

    public Survey withRange(OptionalDouble metres) {
        return new Survey(marks, outlines, degrees, metres);
    }
}
