/**
 * Markets, and the sites that brokers register in them.
 *
 * <p>{@link MarketRegistry} creates and changes a {@link Market}, and {@link MarketReview} adds warnings to the
 * response. {@link SiteRegistry} makes a broker's changes to its sites: it computes a {@link SiteDiff}, checks it with
 * {@link LimitCheck} and {@link MarketRoom}, and stores it in {@link Sites}. {@link SiteOversight} holds the
 * regulator's side: approving, rejecting and removing sites. A site that holds a lease changes through
 * {@link SiteVariations}, and {@link SiteCopies} gives a lease's buyer a copy of one. Every change holds {@link Markets#lock}.
 *
 * <p>In a market with {@code propagation}, {@link SentSites} drops the contours that a broker sends. A request that needs
 * new ones waits while {@link ContourWork} works them out, and {@link SiteAdmission} then decides it as a whole.
 *
 * <p>Packages that depend on this one take part through interfaces: a {@link SiteGuard} may refuse a change to sites, a
 * {@link SiteAdvice} may warn about it, {@link VariationRules} judge a variation, and a {@link CurrencyDependent} may
 * refuse a change of currency.
 */
@NullMarked
package dev.bandlot.trading.market;

import org.jspecify.annotations.NullMarked;
