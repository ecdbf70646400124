/**
 * Reads sites from tables, layers of shapes and CBRS records.
 *
 * <p>{@link SiteFiles} is the entry point. It reads a table with the fields of {@link SiteHeadings}, or has
 * {@link CbrsDevices} make one. {@link SiteRows} turns the rows into sites, with {@link SiteShapes} for their places,
 * {@link SiteIds} for their ids and {@link SiteGroups} to merge rows. {@link SiteFaults} reports validation errors by
 * cell.
 */
@NullMarked
package dev.bandlot.formats.sites;

import org.jspecify.annotations.NullMarked;
