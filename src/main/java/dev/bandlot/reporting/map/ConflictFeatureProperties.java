package dev.bandlot.reporting.map;

/** The ids of the two sites that conflict. */
record ConflictFeatureProperties(String from, String to) {}
