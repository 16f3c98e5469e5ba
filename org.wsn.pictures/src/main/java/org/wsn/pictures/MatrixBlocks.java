package org.wsn.pictures;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.wsn.dsl.units.Figures;
import org.wsn.pictures.Shape.Box;
import org.wsn.pictures.Shape.Label;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.Matrices;
import org.wsn.solver.milp.Row;

/** The block structure of the matrix A: rows and columns grouped by kind, and where in each block the entries lie. */
public final class MatrixBlocks {
    private static final int ACROSS = 64;
    private static final int DOWN = 24;

    private final Map<Row.Kind, List<Row>> rows;
    private final Map<Column.Kind, Integer> widths = new EnumMap<>(Column.Kind.class);
    private final Map<Block, BitSet> cells = new HashMap<>();

    private record Block(Row.Kind rows, Column.Kind columns) {}

    public MatrixBlocks(Matrices matrices) {
        rows = matrices.rows().stream()
                .collect(Collectors.groupingBy(Row::kind, () -> new EnumMap<>(Row.Kind.class), Collectors.toList()));
        int[] placeInKind = matrices.columns().stream()
                .mapToInt(column -> widths.merge(column.kind(), 1, Integer::sum) - 1)
                .toArray();
        rows.forEach((kind, group) -> {
            for (int r = 0; r < group.size(); r++) {
                for (Row.Term term : group.get(r).terms()) {
                    Column.Kind columns = matrices.columns().get(term.column()).kind();
                    int count = widths.getOrDefault(columns, 1);
                    int across = (int) ((long) placeInKind[term.column()] * Math.min(ACROSS, count) / count);
                    cells.computeIfAbsent(new Block(kind, columns), block -> new BitSet())
                            .set(r * Math.min(DOWN, group.size()) / group.size() * ACROSS + across);
                }
            }
        });
    }

    /** The rows by kind, in the order of the picture. */
    public Map<Row.Kind, List<Row>> rows() {
        return Collections.unmodifiableMap(rows);
    }

    /** A kind of row in words. */
    public static String title(Row.Kind kind) {
        return switch (kind) {
            case LIFETIME -> "wanted lifetime";
            case ENERGY -> "energy";
            case BALANCE -> "flow balance";
            case BASE -> "leave, return";
            case ENTRY -> "one entry";
            case MIN_STAY -> "minimum stay";
            case STAY_AT_STOP -> "stay at stop";
            case LENGTH -> "tour length";
            case COUNT -> "stop count";
            case LOOP -> "loops";
            case DATA -> "data balance";
            case BUFFER -> "buffer";
            case AIRTIME -> "time on the air";
            case UPLOAD_AT_STOP -> "upload at stop";
            case PERIOD -> "period";
        };
    }

    /** A row as an inequality, with at most a dozen of its terms. */
    public static String formula(Row row, Matrices matrices) {
        String terms = row.terms().stream()
                .limit(12)
                .map(term -> (term.factor() < 0 ? " − " : " + ")
                        + (Math.abs(term.factor()) == 1 ? "" : Figures.number(Math.abs(term.factor()), 3) + " ")
                        + matrices.columns().get(term.column()).name())
                .collect(joining())
                .replaceFirst("^ (\\+ )?", "");
        String relation =
                List.of(" ≤ ", " = ", " ≥ ").get(List.of(Row.Relation.values()).indexOf(row.relation()));
        return (terms.isEmpty() ? "0" : terms)
                + (row.terms().size() > 12 ? " + …" : "")
                + relation
                + Figures.number(row.rightHandSide(), 6);
    }

    /** Every block gets the same room, whatever its size; the labels give the sizes. */
    public Picture draw(int width, int height, Theme theme) {
        List<Shape> shapes = new ArrayList<>();
        double left = 140;
        double blockWidth = Math.max(8, (width - left - 6) / Math.max(1, widths.size()));
        double blockHeight = Math.max(13, (height - 26.0) / Math.max(1, rows.size()));
        double x = left;
        for (Map.Entry<Column.Kind, Integer> columns : widths.entrySet()) {
            String heading = columns.getValue() + " " + columns.getKey().name().toLowerCase(Locale.ROOT)
                    + (columns.getValue() == 1 ? "" : "s");
            shapes.add(new Label(x + blockWidth / 2, 11, heading, theme.ink(), 0.5, true));
            double y = 22;
            for (Map.Entry<Row.Kind, List<Row>> group : rows.entrySet()) {
                if (x == left) {
                    shapes.add(new Label(
                            left - 6,
                            y + blockHeight / 2 - 1,
                            group.getValue().size() + " " + title(group.getKey()),
                            theme.ink(),
                            1,
                            false));
                }
                Box box = new Box(x, y, blockWidth - 3, blockHeight - 3, theme.field(), theme.faint());
                shapes.add(box);
                double cellWidth = box.width() / Math.min(ACROSS, columns.getValue());
                double cellHeight =
                        box.height() / Math.min(DOWN, group.getValue().size());
                int colour = group.getKey() == Row.Kind.LOOP ? theme.alarm() : theme.accent();
                cells.getOrDefault(new Block(group.getKey(), columns.getKey()), new BitSet()).stream()
                        .forEach(cell -> shapes.add(new Box(
                                box.x() + cell % ACROSS * cellWidth,
                                box.y() + Math.floorDiv(cell, ACROSS) * cellHeight,
                                Math.ceil(cellWidth),
                                Math.ceil(cellHeight),
                                colour,
                                Shape.NONE)));
                y += blockHeight;
            }
            x += blockWidth;
        }
        return new Picture(width, height, theme.paper(), shapes);
    }
}
