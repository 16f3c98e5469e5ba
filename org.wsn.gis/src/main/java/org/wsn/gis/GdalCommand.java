package org.wsn.gis;

/**
 * The commands that messages recommend for a raster. Each keeps its scale, its unit and its cells without data. That is why
 * gdalwarp must neither convert heights, after which it would keep their old unit, nor leave zeros around its result.
 */
public enum GdalCommand {
    TO_GEOTIFF("gdal_translate -co COMPRESS=DEFLATE -co TILED=YES -ot Float32"),
    FIRST_BAND("gdal_translate -b 1"),
    ASSIGN_SYSTEM("gdal_translate -a_srs EPSG:CODE"),
    TO_DEGREES("gdalwarp -t_srs EPSG:4326 -r bilinear -novshiftgrid -ot Float32 -dstnodata nan"),
    COARSER("gdalwarp -ts 6000 0 -r max -novshiftgrid -ot Float32 -dstnodata nan");

    private final String words;

    GdalCommand(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return "'" + words + " IN out.tif'";
    }
}
