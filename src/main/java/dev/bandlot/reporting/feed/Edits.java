package dev.bandlot.reporting.feed;

import dev.bandlot.platform.audit.Audited;
import dev.bandlot.platform.domain.Notice;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an audited change makes worth reading again. Its event names the market or the account, and neither who acted nor
 * how. A change that is not listed here, and has no event of its own, is announced as {@code other-edited}.
 */
final class Edits {

    private Edits() {}

    static Optional<Notice> noticeOf(Audited entry) {
        return Optional.ofNullable(typeOf(entry.action()))
                .map(type -> new Notice(
                        type,
                        type == Notice.Type.BROKERS_EDITED || type == Notice.Type.ACCOUNTS_EDITED
                                ? null
                                : entry.subject(),
                        null,
                        type == Notice.Type.ACCOUNTS_EDITED ? entry.subject() : null,
                        List.of(),
                        null));
    }

    private static Notice.@Nullable Type typeOf(String action) {
        return switch (action) {
            case "market-created",
                    "market-changed",
                    "conflicts-added",
                    "terrain-added",
                    "terrain-removed",
                    "contour-update-refused",
                    "lots-added",
                    "lots-changed",
                    "lot-removed" -> Notice.Type.MARKET_EDITED;
            case "sites-registered",
                    "site-changed",
                    "site-retired",
                    "sites-approved",
                    "sites-rejected",
                    "contours-ready",
                    "contours-refused",
                    "contours-updated",
                    "sites-removed" -> Notice.Type.SITES_EDITED;
            case "zones-added", "zone-removed" -> Notice.Type.ZONES_EDITED;
            case "schedule-set", "schedule-paused", "schedule-resumed", "schedule-removed" ->
                Notice.Type.SCHEDULE_EDITED;
            case "broker-created", "broker-changed" -> Notice.Type.BROKERS_EDITED;
            case "account-locked-out", "other-access-revoked" -> Notice.Type.ACCOUNTS_EDITED;
            default -> action.matches("(key|regulator|auditor|observer)-.*") ? Notice.Type.ACCOUNTS_EDITED : null;
        };
    }
}
