package org.wsn.dsl.geo;

/** A place on Earth, in degrees on the WGS 84 ellipsoid. */
public record LatLon(double latitude, double longitude) {}
