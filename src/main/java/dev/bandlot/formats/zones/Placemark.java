package dev.bandlot.formats.zones;

import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/** A shape and its properties as a file has them, with the file's name for their place. */
record Placemark(String place, Map<String, String> properties, Geometry geometry) {}
