package org.wsn.dsl.text;

/** The characters from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {
    /** The empty span at an offset. */
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    public int length() {
        return end - start;
    }

    /** Whether a caret at this offset is in the span or at either end of it. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    /** From the start of this span to the end of a later one. */
    public Span to(Span last) {
        return new Span(start, last.end);
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
