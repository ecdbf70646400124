/** Geometries and their coordinate systems, from GeoJSON, KML, WKT and shapefiles. */
@NullMarked
package dev.bandlot.formats.geo;

import org.jspecify.annotations.NullMarked;
