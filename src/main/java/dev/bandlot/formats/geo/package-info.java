/**
 * Reads geometries and their coordinate systems. {@link Layer#read} streams the {@link Feature}s of a {@link GeoJson}
 * or {@link Kml} file or a {@link Shapefile}, and {@link ShapeText} reads a geometry in a table's cell.
 * {@link ReferenceSystem} converts coordinates to WGS84 with Proj4J, from a {@link Prj} file or a code in the
 * {@link EpsgRegister}.
 */
@NullMarked
package dev.bandlot.formats.geo;

import org.jspecify.annotations.NullMarked;
