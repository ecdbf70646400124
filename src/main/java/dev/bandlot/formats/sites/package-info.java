/**
 * Reads sites, and the lots that they stand on, from tables, layers of shapes and CBRS records.
 *
 * <p>{@link SiteFiles} is the entry point. It reads a table with the fields of {@link SiteHeadings}, or has
 * {@link CbrsDevices} make one. {@link SiteRows} turns the rows into sites, with {@link SiteShapes} for their places,
 * {@link RangeColumns} or {@link TransmitterColumns} for how they radiate, {@link SiteIds} for their ids and
 * {@link SiteGroups} to merge rows. {@link SiteFaults} reports validation errors by cell. {@link LotFiles} reads lots
 * with the same parts.
 */
@NullMarked
package dev.bandlot.formats.sites;

import org.jspecify.annotations.NullMarked;
