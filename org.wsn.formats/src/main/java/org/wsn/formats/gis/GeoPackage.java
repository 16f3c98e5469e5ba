package org.wsn.formats.gis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** The OGC's GeoPackage: an SQLite database with a table for each layer. */
public final class GeoPackage {
    /** The bytes of a shape's envelope, by three bits of its flags. */
    private static final int[] ENVELOPES = {0, 32, 48, 48, 64};

    private final Sqlite database;
    private final List<Map<String, Object>> layers;

    public GeoPackage(byte[] bytes) {
        database = new Sqlite(bytes);
        layers = database.table("gpkg_contents").stream().anyMatch(table -> "features".equals(table.get("data_type")))
                ? database.table("gpkg_geometry_columns")
                : List.of();
    }

    /** The names of the layers that have features. */
    public List<String> layers() {
        return layers.stream()
                .map(layer -> String.valueOf(layer.get("table_name")))
                .toList();
    }

    public Layer read(String name) {
        Map<String, Object> layer = layers.get(layers().indexOf(name));
        String shapes = String.valueOf(layer.get("column_name"));
        String id = String.valueOf(layer.get("srs_id"));
        // A system's id is its row's own number, which the rows do not repeat.
        Map<String, Object> system =
                database.numbered("gpkg_spatial_ref_sys").getOrDefault(Long.parseLong(id), Map.of());
        String definition = system.getOrDefault("definition", "").toString();
        return new Layer(
                database.table(name).stream().map(row -> feature(row, shapes)).toList(),
                "EPSG".equalsIgnoreCase(String.valueOf(system.get("organization")))
                        ? OptionalInt.of(Integer.parseInt(String.valueOf(system.get("organization_coordsys_id"))))
                        : OptionalInt.empty(),
                definition.equals("undefined") || definition.matches("(?s)(LOCAL_CS|ENGCRS).*") ? "" : definition);
    }

    private static Layer.Feature feature(Map<String, Object> row, String shapes) {
        Map<String, String> properties = new LinkedHashMap<>();
        row.entrySet().stream()
                .filter(cell -> !(cell.getValue() instanceof byte[]))
                .forEach(cell -> properties.put(cell.getKey(), cell.getValue().toString()));
        return new Layer.Feature(
                row.entrySet().stream()
                        .filter(cell -> cell.getKey().equalsIgnoreCase(shapes))
                        .findFirst()
                        .flatMap(cell -> cell.getValue() instanceof byte[] blob ? shape(blob) : Optional.empty()),
                properties);
    }

    /** Nothing for collections and curves. */
    private static Optional<Geometry> shape(byte[] blob) {
        byte[] binary = Arrays.copyOfRange(blob, 8 + ENVELOPES[(blob[3] >> 1) & 7], blob.length);
        int type = ByteBuffer.wrap(binary)
                .order(binary[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt(1);
        try {
            return (type & 0xFFFF) % 1000 > 6 ? Optional.empty() : Optional.of(new WKBReader().read(binary));
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
