package dev.bandlot.trading.market;

import org.jspecify.annotations.Nullable;

/**
 * Where the service got a site's contours.
 *
 * @param basis the hash of the settings and the terrain
 * @param note what its broker should know of the ground that was assumed
 */
public record ContourOrigin(String basis, @Nullable String note) {}
