package org.wsn.formats.export;

import java.util.Locale;

/** What can be exported. */
public enum Format {
    CSV("csv", "Timetable"),
    ROUTES("csv", "Next hops in rounds"),
    SVG("svg", "Map"),
    HTML("html", "Report"),
    GEOJSON("geojson", "Sensors and tour for a GIS"),
    NS2("ns_movements", "ns-2 and ns-3 mobility trace"),
    BONNMOTION("movements", "BonnMotion trace"),
    COOJA("dat", "Cooja Mobility positions"),
    QGC("waypoints", "Mission for QGroundControl and Mission Planner"),
    PLAN("plan", "QGroundControl plan with fences"),
    WPML("kmz", "DJI mission"),
    NS3("cc", "ns-3 program that replays the plan"),
    LP("lp", "Model in CPLEX LP format"),
    MPS("mps", "Model in free MPS format"),
    MATRICES("mtx", "The paper's matrices in Matrix Market format"),
    XMI("xmi", "The whole network for EMF"),
    ECORE("ecore", "The metamodel for EMF");

    private final String extension;
    private final String description;

    Format(String extension, String description) {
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
}
