/** Reads sites from CSV, GeoJSON and CBRS registration records. */
@NullMarked
package dev.bandlot.formats.sites;

import org.jspecify.annotations.NullMarked;
