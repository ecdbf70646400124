package dev.bandlot.platform.domain;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Something that the event feed tells of. Publish it as a Spring event, inside the transaction of the change.
 *
 * @param broker whom it concerns
 * @param sites that broker's
 * @param changedSites those of them for which only a change was decided
 * @param lease if it is about just one
 */
public record Notice(
        Type type,
        @Nullable UUID market,
        @Nullable UUID round,
        @Nullable UUID broker,
        List<String> sites,
        @Nullable String reason,
        Set<String> changedSites,
        @Nullable UUID lease) {

    public Notice(
            Type type,
            @Nullable UUID market,
            @Nullable UUID round,
            @Nullable UUID broker,
            List<String> sites,
            @Nullable String reason) {
        this(type, market, round, broker, sites, reason, Set.of(), null);
    }

    /** The same notice, about one lease. */
    public Notice about(UUID leaseId) {
        return new Notice(type, market, round, broker, sites, reason, changedSites, leaseId);
    }

    /** The names are stored, so they never change. */
    public enum Type {
        SCHEDULED(true),
        OPENED(true),
        CLOSED(true),
        PUBLISHED(true),
        FAILED(true),
        RETRIED(true),
        CANCELLED(true),
        EXTENDED(true),
        BIDS_EXPIRING(true),
        BIDS_DELETED(true),
        DATABASE_RESTORED(true),
        MARKET_ARCHIVED(true),
        MARKET_RESTORED(true),
        CHANNELS_ADDED(true),
        LEASE_RETURNED(true),
        LEASE_REMOVED(true),
        LEASE_LAPSED(true),
        LEASE_SURRENDERED(true),
        LEASE_WITHDRAWN(true),
        LEASE_TRANSFERRED(true),
        TRANSFER_OFFERED(false),
        TRANSFER_ACCEPTED(false),
        TRANSFER_APPROVED(false),
        TRANSFER_DECLINED(false),
        TRANSFER_CANCELLED(false),
        TRANSFER_REJECTED(false),
        PAYMENT_DUE(false),
        PAYMENT_OVERDUE(false),
        PAYMENT_BOOKED(false),
        REFUND_BOOKED(false),
        CORRECTION_BOOKED(false),
        CREDIT_CHANGED(false),
        EARMARK_CHANGED(false),
        EARMARK_NOT_MADE(false),
        ZONE_OVER_LEASE(false),
        LEASE_IMPORTED(true),
        LEASE_VARIED(true),
        VARIATION_REQUESTED(false),
        SITES_APPROVED(false),
        SITES_REJECTED(false),
        SITES_REMOVED(false),
        CONTOURS_READY(false),
        CONTOURS_REFUSED(false),
        CONTOURS_UPDATED(true),
        CONTOUR_UPDATE_REFUSED(false),
        SUSPENDED(false),
        REINSTATED(false),
        MARKET_EDITED(true),
        SITES_EDITED(true),
        ZONES_EDITED(true),
        SCHEDULE_EDITED(true),
        BROKERS_EDITED(true),
        ACCOUNTS_EDITED(false),
        OTHER_EDITED(true);

        private final boolean forRivals;

        Type(boolean forRivals) {
            this.forRivals = forRivals;
        }

        /** Whether brokers whom it does not concern learn of it. They never see its reason. */
        public boolean isForRivals() {
            return forRivals;
        }

        /** Whether it tells of a broker's ledger or credit, which observers may not read. Its audit entry has the same name. */
        public boolean isAboutMoney() {
            return switch (this) {
                case PAYMENT_DUE,
                        PAYMENT_OVERDUE,
                        PAYMENT_BOOKED,
                        REFUND_BOOKED,
                        CORRECTION_BOOKED,
                        CREDIT_CHANGED,
                        EARMARK_CHANGED,
                        EARMARK_NOT_MADE -> true;
                default -> false;
            };
        }

        /** Whether it says only that something is worth reading again. Just the streams that ask for these get them. */
        public boolean isEdit() {
            return name().endsWith("_EDITED");
        }
    }

    /** One that concerns no broker more than another. */
    public static Notice toAll(Type type, UUID market, @Nullable UUID round) {
        return new Notice(type, market, round, null, List.of(), null);
    }
}
