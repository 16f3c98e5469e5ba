package org.wsn.gis.vector;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;

/** The OGC's GeoPackage: an SQLite database with a table for each layer. Nothing is written to it or beside it. */
public final class GeoPackage implements AutoCloseable {
    /** The bytes of a shape's envelope, by three bits of its flags. */
    private static final int[] ENVELOPES = {0, 32, 48, 48, 64};

    /** A view can be a program that never ends, so SQLite gets so many steps for each byte of the file. */
    private static final int STEPS_PER_BYTE = 100;

    private static final int STEPS_PER_CALL = 10_000;

    private final Connection database;

    public GeoPackage(Path file) throws GisException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        config.setPragma(SQLiteConfig.Pragma.LIMIT_LENGTH, Integer.toString(64 << 20));
        try {
            database = config.createConnection("jdbc:sqlite:" + file.toUri() + "?immutable=1");
            ProgressHandler.setHandler(database, STEPS_PER_CALL, new ProgressHandler() {
                private long left = file.toFile().length() * STEPS_PER_BYTE / STEPS_PER_CALL;

                @Override
                protected int progress() {
                    return --left < 0 ? 1 : 0;
                }
            });
        } catch (SQLException e) {
            throw new GisException(
                    "SQLite cannot open it: " + e.getMessage() + ". Save the layer as a Shapefile or as GeoJSON.");
        }
    }

    /** The names of the layers that have features. */
    public List<String> layers() throws GisException {
        List<String> names = new ArrayList<>();
        try (Statement query = database.createStatement();
                ResultSet rows =
                        query.executeQuery("SELECT table_name FROM gpkg_contents WHERE data_type = 'features'")) {
            while (rows.next()) {
                names.add(String.valueOf(rows.getString(1)));
            }
        } catch (SQLException e) {
            throw Layer.damaged("GeoPackage");
        }
        return names;
    }

    public Layer layer(String name) throws GisException {
        try (PreparedStatement query = database.prepareStatement(
                "SELECT * FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE table_name = ?")) {
            query.setString(1, name);
            try (ResultSet row = query.executeQuery()) {
                if (!row.next()) {
                    throw Layer.damaged("GeoPackage");
                }
                return new Table(name, texts(row));
            }
        } catch (SQLException e) {
            throw Layer.damaged("GeoPackage");
        }
    }

    private static Map<String, String> texts(ResultSet row) throws SQLException {
        Map<String, String> texts = new LinkedHashMap<>();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            Object value = row.getObject(column);
            if (value != null && !(value instanceof byte[])) {
                texts.put(row.getMetaData().getColumnName(column), value.toString());
            }
        }
        return texts;
    }

    private final class Table implements Layer {
        private final String name;

        /** Its rows in the tables of geometry columns and of systems. */
        private final Map<String, String> facts;

        Table(String name, Map<String, String> facts) {
            this.name = name;
            this.facts = facts;
        }

        /** A code that is recent, compound or of three dimensions is not in the register, but the file also describes it. */
        @Override
        public Optional<Crs> system() throws GisException {
            String code = facts.getOrDefault("organization_coordsys_id", "");
            boolean coded = "EPSG".equalsIgnoreCase(facts.get("organization")) && code.matches("\\d{1,6}");
            Optional<String> text = List.of("definition", "definition_12_063").stream()
                    .map(column -> facts.getOrDefault(column, "undefined"))
                    .filter(definition -> !definition.matches("(?is)undefined|(LOCAL_CS|ENGCRS).*|"))
                    .findFirst();
            if (coded && (text.isEmpty() || Crs.isRegistered(Integer.parseInt(code)))) {
                return Optional.of(Crs.of(Integer.parseInt(code)));
            }
            return text.isEmpty() ? Optional.empty() : Optional.of(Crs.described(text.get()));
        }

        @Override
        public <E extends Exception> void read(Reader<E> reader) throws E, GisException {
            try (Statement query = database.createStatement();
                    ResultSet rows = query.executeQuery("SELECT * FROM \"" + name.replace("\"", "\"\"") + "\"")) {
                for (long number = 1; rows.next(); number++) {
                    reader.feature(number, shape(rows.getObject(facts.getOrDefault("column_name", ""))), texts(rows));
                }
            } catch (SQLException e) {
                throw Layer.damaged("GeoPackage");
            }
        }
    }

    private static Geometry shape(@Nullable Object cell) throws GisException {
        try {
            return cell instanceof byte[] blob
                    ? Shapes.binary(ByteBuffer.wrap(blob).position(8 + ENVELOPES[(blob[3] >> 1) & 7]))
                    : Shapes.none();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Layer.damaged("GeoPackage");
        }
    }

    @Override
    public void close() throws GisException {
        try {
            database.close();
        } catch (SQLException e) {
            throw Layer.damaged("GeoPackage");
        }
    }
}
