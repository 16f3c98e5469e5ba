"""Prints each projected system of the EPSG register as GDAL has it, with tabs between: its code, its .prj as a Shapefile
gets it, and three seeded places of its area of use, each as easting, northing, longitude and latitude."""
import functools
import math
import random

from osgeo import gdal, osr

gdal.PushErrorHandler("CPLQuietErrorHandler")


def system(text):
    result = osr.SpatialReference()
    result.SetFromUserInput(text)
    result.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return result


@functools.cache
def shift(degrees):
    """Outside the areas of a datum's known shifts GDAL would apply none, which is no answer to compare with."""
    known = osr.CoordinateTransformationOptions()
    known.SetBallparkAllowed(False)
    ends = system("EPSG:4326"), system(degrees)
    result = osr.CreateCoordinateTransformation(*ends, known)
    return result or osr.CreateCoordinateTransformation(*ends)


for info in osr.GetCRSInfoListFromDatabase("EPSG"):
    if info.type != osr.OSR_CRS_TYPE_PROJECTED or info.deprecated or not info.bbox_valid:
        continue
    plane, chance = system(f"EPSG:{info.code}"), random.Random(info.code)
    base = plane.CloneGeogCS().ExportToWkt(["FORMAT=WKT2"])
    projection = osr.CreateCoordinateTransformation(system(base), plane)
    places = []
    for _ in range(3 if projection and shift(base) else 0):
        width = (info.east_lon_degree - info.west_lon_degree) % 360 or 360
        longitude = (info.west_lon_degree + chance.uniform(0.2, 0.8) * width + 180) % 360 - 180
        latitude = info.south_lat_degree + chance.uniform(0.2, 0.8) * (info.north_lat_degree - info.south_lat_degree)
        east, north, _ = projection.TransformPoint(*shift(base).TransformPoint(longitude, latitude)[:2])
        if math.isfinite(east + north):
            places.append(f"{east} {north} {longitude} {latitude}")
    if places:
        print(info.code, plane.ExportToWkt(["FORMAT=WKT1_ESRI"]), *places, sep="\t")
