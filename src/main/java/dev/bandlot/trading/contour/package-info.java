/**
 * Works out the contours of a market with {@code propagation}, and keeps its terrain.
 *
 * <p>Contours come from a {@link ContourBasis}: the settings and a list of terrain grids. {@link ContourRequests} puts work
 * in one of the {@link ContourQueues}, each of which has a job: one for each broker's uploads, and one for a change of the
 * market's basis. {@link ContourJob} gives a queue a short turn, in which {@link Drafting} adds to its {@link
 * ContourDrafts}. Drafts decide nothing. When all are there they come into force in one transaction, through {@code
 * SiteAdmission} for an upload and through {@link BasisSwitch} for a change of basis.
 *
 * <p>{@link ClosingContours} gives a closing round the contours that leases have kept, and records where all came from.
 * {@link BasisDryRun} is the dry run of a change, and {@link ContourPreview} works out one site that is not saved.
 */
@NullMarked
package dev.bandlot.trading.contour;

import org.jspecify.annotations.NullMarked;
