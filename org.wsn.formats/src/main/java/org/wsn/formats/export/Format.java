package org.wsn.formats.export;

import java.util.Locale;

/** What can be exported. */
public enum Format {
    SHEET(Reader.PEOPLE, "html", "Pilot's sheet, a page for each sortie"),
    HTML(Reader.PEOPLE, "html", "Report"),
    SVG(Reader.PEOPLE, "svg", "Map"),
    PLAN(Reader.AUTOPILOTS, "plan", "QGroundControl plan with fences"),
    QGC(Reader.AUTOPILOTS, "waypoints", "Mission for QGroundControl and Mission Planner"),
    WPML(Reader.AUTOPILOTS, "kmz", "DJI mission"),
    CSV(Reader.TABLES, "csv", "Timetable"),
    ROUTES(Reader.TABLES, "csv", "Next hops in rounds"),
    GEOJSON(Reader.TABLES, "geojson", "Sensors and tour for a GIS"),
    NS2(Reader.SIMULATORS, "ns_movements", "ns-2 and ns-3 mobility trace"),
    BONNMOTION(Reader.SIMULATORS, "movements", "BonnMotion trace"),
    COOJA(Reader.SIMULATORS, "dat", "Cooja Mobility positions"),
    NS3(Reader.SIMULATORS, "cc", "ns-3 program that replays the plan"),
    LP(Reader.MODELLERS, "lp", "Model in CPLEX LP format"),
    MPS(Reader.MODELLERS, "mps", "Model in free MPS format"),
    MATRICES(Reader.MODELLERS, "mtx", "The paper's matrices in Matrix Market format"),
    XMI(Reader.MODELLERS, "xmi", "The whole network for EMF"),
    ECORE(Reader.MODELLERS, "ecore", "The metamodel for EMF");

    /** Who reads a format, the everyday readers first. */
    public enum Reader {
        PEOPLE("People"),
        AUTOPILOTS("Autopilots"),
        TABLES("Spreadsheets and GIS"),
        SIMULATORS("Simulators"),
        MODELLERS("Solvers and EMF");

        private final String title;

        Reader(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    private final Reader reader;
    private final String extension;
    private final String description;

    Format(Reader reader, String extension, String description) {
        this.reader = reader;
        this.extension = extension;
        this.description = description;
    }

    /** Its name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The usual ending of its files, without the dot. */
    public String extension() {
        return extension;
    }

    public Reader reader() {
        return reader;
    }

    public String description() {
        return description;
    }

    /** Whether it holds positions on Earth. */
    boolean needsOrigin() {
        return this == GEOJSON || hasFilePerSortie();
    }

    /** Whether it holds a tour; the others hold the model. */
    public boolean needsTour() {
        return needsMission() && this != LP && this != MPS && this != MATRICES;
    }

    /** Whether it holds one mission; the others hold a whole file or its metamodel. */
    public boolean needsMission() {
        return this != XMI && this != ECORE;
    }

    /** Whether it is a vehicle's mission, of which each sortie needs its own. */
    public boolean hasFilePerSortie() {
        return this == PLAN || this == QGC || this == WPML;
    }

    /** Whether it can be limited to one sortie. */
    public boolean takesSortie() {
        return hasFilePerSortie() || this == CSV || this == SHEET;
    }

    /** Whether it has a map, which can have a background. */
    public boolean hasMap() {
        return reader == Reader.PEOPLE;
    }
}
