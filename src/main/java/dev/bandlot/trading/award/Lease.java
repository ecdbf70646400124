package dev.bandlot.trading.award;

import dev.bandlot.trading.market.RegisteredSite;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A site's right to some channels for a period, as it is now. The period includes its start and excludes its end.
 *
 * @param key orders leases by age, and is that of its award if it has one; 0 until it is stored
 * @param origin null if it was imported
 * @param channels those that it held last, if it has ended
 * @param revision grows with each change of its site or its channels
 * @param endedAt null unless it ended early
 * @param endReason null unless the regulator ended it, or it lapsed
 */
public record Lease(
        UUID id,
        long key,
        UUID marketId,
        @Nullable Origin origin,
        long siteKey,
        String site,
        UUID brokerId,
        List<Integer> channels,
        @Nullable List<Double> powersDbm,
        Instant startsAt,
        Instant endsAt,
        int revision,
        Status status,
        @Nullable Instant endedAt,
        @Nullable String endReason) {

    /** The round that sold it, and who won it there. */
    public record Origin(UUID round, long siteKey, String site, UUID brokerId) {}

    /** The names of the early ends are stored, so they never change. */
    public enum Status {
        UPCOMING,
        ACTIVE,
        EXPIRED,
        RETURNED,
        SURRENDERED,
        WITHDRAWN,
        REMOVED,
        LAPSED
    }

    /** One that is not stored yet, and counts as active until it is. */
    public static Lease imported(
            RegisteredSite site,
            List<Integer> channels,
            @Nullable List<Double> powersDbm,
            Instant startsAt,
            Instant endsAt) {
        return new Lease(
                UUID.randomUUID(),
                0,
                site.marketId(),
                null,
                site.key(),
                site.name(),
                site.brokerId(),
                channels,
                powersDbm,
                startsAt,
                endsAt,
                1,
                Status.ACTIVE,
                null,
                null);
    }

    /** Null if it was imported. */
    public @Nullable UUID roundId() {
        return origin == null ? null : origin.round();
    }

    /** What its kept contours are stored under: its round or, if it was imported, itself. */
    public UUID source() {
        return origin == null ? id : origin.round();
    }

    /** Whether it binds later rounds, which it does from before its start until its end. */
    public boolean isLive() {
        return status == Status.UPCOMING || status == Status.ACTIVE;
    }

    /** Whether it came from a round, and was never transferred. */
    public boolean isWithWinner() {
        return origin != null && origin.siteKey() == siteKey;
    }

    public boolean overlaps(Lease other) {
        return startsAt.isBefore(other.endsAt) && other.startsAt.isBefore(endsAt);
    }

    public boolean runsAt(Instant time) {
        return !time.isBefore(startsAt) && time.isBefore(endsAt);
    }

    /** The same lease at another site. */
    public Lease heldBy(RegisteredSite other) {
        return with(other.key(), other.name(), other.brokerId(), channels, powersDbm);
    }

    /** The same lease with this power on each of its channels. */
    public Lease atPowerDbm(double power) {
        return with(siteKey, site, brokerId, channels, Collections.nCopies(channels.size(), power));
    }

    /** The same lease without these channels and their powers. */
    public Lease without(List<Integer> lost) {
        List<Integer> kept = IntStream.range(0, channels.size())
                .filter(place -> !lost.contains(channels.get(place)))
                .boxed()
                .toList();
        return with(
                siteKey,
                site,
                brokerId,
                kept.stream().map(channels::get).toList(),
                powersDbm == null ? null : kept.stream().map(powersDbm::get).toList());
    }

    private Lease with(long holderKey, String holder, UUID broker, List<Integer> held, @Nullable List<Double> powers) {
        return new Lease(
                id, key, marketId, origin, holderKey, holder, broker, held, powers, startsAt, endsAt, revision, status,
                endedAt, endReason);
    }
}
