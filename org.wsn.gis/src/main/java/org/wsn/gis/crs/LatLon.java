package org.wsn.gis.crs;

/** A place on Earth, in degrees on the WGS 84 ellipsoid. */
public record LatLon(double latitude, double longitude) {}
