package dev.bandlot.trading.market;

import org.jspecify.annotations.Nullable;

/**
 * What a key reads of a site's contours, in a market with {@code propagation}.
 *
 * @param reason why the site, or its latest change, was refused
 * @param basis the hash of the settings and the terrain that the contours shown come from
 * @param note whether those cross voids, or ground with no terrain
 * @param proposalNote the same for a change that awaits approval
 */
record ContourView(
        Stage state,
        @Nullable String reason,
        @Nullable String basis,
        @Nullable String note,
        @Nullable String proposalNote) {

    enum Stage {
        /** What its broker sent last has no contours yet, and is not in force. */
        PENDING,
        /** What its broker sent last failed a check. */
        REFUSED,
        /** Its contours hold until those of the market's new settings or terrain are ready. */
        UPDATING,
        READY
    }

    static ContourView of(RegisteredSite site, String marketBasis) {
        ContourState state = site.contours();
        ContourOrigin proposed = site.awaitsApproval() ? state.ofProposal() : null;
        ContourOrigin shown = site.definition() == null ? proposed : state.ofDefinition();
        Stage computed = shown != null && shown.basis().equals(marketBasis) ? Stage.READY : Stage.UPDATING;
        return new ContourView(
                state.isWaiting() ? Stage.PENDING : state.isRefused() ? Stage.REFUSED : computed,
                state.refusal(),
                shown == null ? null : shown.basis(),
                shown == null ? null : shown.note(),
                site.definition() == null || proposed == null ? null : proposed.note());
    }
}
