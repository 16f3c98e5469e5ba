package org.wsn.formats.links;

/** The share of one sensor's packets that reached another, by their names in a file. */
record Measurement(String from, String to, double delivery) {}
