package dev.bandlot.trading.lease;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.licences.ExistingLicence;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.round.RoundTimes;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks each licence of an import by itself, and makes leases of those that the market does not have yet. */
final class LicenceRows {
    /** Each pair of them is compared, at the site and at its neighbours. */
    static final int MOST_LEASES_AT_A_SITE = 100;

    private static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");

    /** Registers write 9999-12-31 for a licence with no end. All of that day would end in a year of five digits. */
    private static final Instant LATEST = Instant.parse("9999-12-31T00:00:00Z");

    private final Rules rules;
    private final Set<Integer> channels;
    private final Map<String, RegisteredSite> sites;
    private final Map<String, List<RegisteredSite>> byComposedName;
    private final Map<String, List<Lease>> held;
    private final Map<Long, List<Lease>> transferredFrom;
    private final Map<String, List<Lease>> revokedAt;
    private final Instant now;
    private final List<Lease> leases = new ArrayList<>();
    private final Map<UUID, Integer> rows = new HashMap<>();
    private final List<String> known = new ArrayList<>();
    private final List<String> ended = new ArrayList<>();
    private final List<String> revoked = new ArrayList<>();

    /**
     * @param live the market's leases
     * @param firstSites by their ids, the sites for which those that have been transferred were imported
     * @param revokedAt by site, the imported leases that ended early
     */
    LicenceRows(
            Rules rules,
            List<RegisteredSite> sites,
            List<Lease> live,
            Map<UUID, Long> firstSites,
            Map<String, List<Lease>> revokedAt,
            Instant now) {
        this.rules = rules;
        this.channels = Set.copyOf(rules.channels());
        this.sites = sites.stream().collect(Collectors.toMap(RegisteredSite::name, site -> site));
        this.byComposedName = sites.stream().collect(Collectors.groupingBy(site -> composed(site.name())));
        this.held = live.stream().collect(Collectors.groupingBy(Lease::site));
        this.transferredFrom = live.stream()
                .filter(lease -> firstSites.containsKey(lease.id()))
                .collect(Collectors.groupingBy(lease -> Objects.requireNonNull(firstSites.get(lease.id()))));
        this.revokedAt = revokedAt;
        this.now = now;
    }

    /** Errors name a licence by its index. */
    void take(List<ExistingLicence> licences, boolean skipEnded, RevokedLicences.@Nullable Choice ifRevoked) {
        Problems problems = new Problems();
        for (int i = 0; i < licences.size(); i++) {
            ExistingLicence licence = licences.get(i);
            if (skipEnded && !licence.endsAt().isAfter(now)) {
                ended.add(licence.site());
            } else {
                checkSite(licence.site(), problems.at(i).at("site"));
                checkChannels(licence, problems.at(i));
                checkPeriod(licence, problems.at(i));
            }
        }
        problems.throwIfAny();
        ConflictException.throwIfAny(conflicts -> {
            for (int i = 0; i < licences.size(); i++) {
                if (licences.get(i).endsAt().isAfter(now)) {
                    add(licences.get(i), i, ifRevoked, conflicts.at(i));
                }
            }
        });
    }

    /** Those to store, in the order of their rows. */
    List<Lease> leases() {
        return leases;
    }

    /** Those of the new leases' sites. */
    List<Site> definitions() {
        return leases.stream()
                .map(Lease::site)
                .distinct()
                .map(name -> Objects.requireNonNull(
                        Objects.requireNonNull(sites.get(name)).definition()))
                .toList();
    }

    /** Whether the round sells channels for the time of any new lease. */
    boolean overlap(RoundTimes round) {
        return leases.stream().anyMatch(lease -> round.overlaps(lease.startsAt(), lease.endsAt()));
    }

    /** The index of a new lease's licence, or null for a lease that the market had before. */
    @Nullable
    Integer rowOf(Lease lease) {
        return rows.get(lease.id());
    }

    /** The site of each licence that was imported before, or that repeats an earlier row. */
    List<String> known() {
        return known;
    }

    /** The site of each licence that was skipped because it has ended. */
    List<String> ended() {
        return ended;
    }

    /** The site of each licence that was skipped or reinstated, since an imported lease of its channels ended early. */
    List<String> revoked() {
        return revoked;
    }

    /** The file comes from another hand than the sites did, and some systems write an accent apart from its letter. */
    private @Nullable RegisteredSite siteOf(String name) {
        List<RegisteredSite> alike = byComposedName.getOrDefault(composed(name), List.of());
        return alike.size() == 1 ? alike.get(0) : sites.get(name);
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private void checkSite(String name, Problems problems) {
        RegisteredSite site = siteOf(name);
        String quoted = Notes.quoted(name);
        if (site == null) {
            problems.add("unknown site " + quoted + "; its broker must register it first");
        } else if (site.definition() == null) {
            problems.add("site " + quoted + " is not in force, since it "
                    + (site.awaitsApproval()
                            ? "awaits approval"
                            : site.contours().isWaiting() ? "waits for its contours" : "was refused"));
        }
    }

    private void checkChannels(ExistingLicence licence, Problems problems) {
        Set<Integer> seen = new HashSet<>();
        licence.channels().stream()
                .filter(channel -> !channels.contains(channel) || !seen.add(channel))
                .findFirst()
                .ifPresent(channel -> problems.add(
                        "channels",
                        channels.contains(channel)
                                ? "names channel " + channel + " twice"
                                : "unknown channel " + channel));
        if (licence.channels().isEmpty()) {
            problems.add("channels", "must name at least one channel");
        }
        List<Double> powers = licence.powersDbm();
        if (!rules.interference().controlsPower()) {
            if (powers != null) {
                problems.add("powersDbm", "is only for a market with power control; here the site has the power");
            }
        } else if (powers == null || powers.size() != licence.channels().size()) {
            problems.add("powersDbm", "must give one power for each channel under power control");
        } else if (powers.stream().anyMatch(power -> !(Math.abs(power) <= Limits.DECIBELS))) {
            problems.add("powersDbm", "has a power that is not within " + (int) Limits.DECIBELS + " dB of 0 dBm");
        }
    }

    private void checkPeriod(ExistingLicence licence, Problems problems) {
        if (!stored(licence.endsAt()).isAfter(stored(licence.startsAt()))) {
            problems.add("endsAt", "the licence must end after it starts");
        } else if (!licence.endsAt().isAfter(now)) {
            problems.add(
                    "endsAt",
                    "the licence ended at " + licence.endsAt()
                            + "; set the option skipEnded to true to leave such ones out",
                    ErrorCode.of("licence-ended").with("option", "skipEnded"));
        } else if (licence.startsAt().isBefore(EARLIEST)) {
            problems.add("startsAt", "the licence must start in 1900 or later");
        } else if (!licence.startsAt().isBefore(LATEST)) {
            problems.add("startsAt", "the licence must start before 9999-12-31");
        } else if (licence.endsAt().isAfter(LATEST.plus(Duration.ofDays(2)))) {
            problems.add("endsAt", "the licence must end in the year 9999 or earlier");
        }
    }

    private void add(ExistingLicence licence, int row, RevokedLicences.@Nullable Choice ifRevoked, Problems problems) {
        Lease lease = leaseOf(licence);
        List<Lease> atSite = held.computeIfAbsent(lease.site(), unused -> new ArrayList<>());
        // The regulator's file still has a transferred licence at the seller's site.
        Optional<Lease> rival = Stream.concat(
                        atSite.stream(), transferredFrom.getOrDefault(lease.siteKey(), List.of()).stream())
                .filter(other -> sharesChannel(other, lease))
                .findFirst();
        // Any overlap counts, since the same row gives other times when it is read in another time zone.
        Optional<Lease> lost = revokedAt.getOrDefault(lease.site(), List.of()).stream()
                .filter(other -> sharesChannel(other, lease))
                .reduce((earlier, later) -> later);
        if (rival.filter(other -> isSame(other, lease)).isPresent()) {
            known.add(lease.site());
        } else if (lost.isPresent() && ifRevoked == RevokedLicences.Choice.SKIP) {
            revoked.add(lease.site());
        } else if (rival.isPresent()) {
            Lease other = rival.get();
            problems.add(
                    "site '" + lease.site() + "' "
                            + (other.siteKey() == lease.siteKey() ? "holds" : "has transferred")
                            + " some of these channels already, from " + other.startsAt()
                            + " until " + other.endsAt() + ", under "
                            + (rows.containsKey(other.id())
                                    ? "an earlier licence of this import"
                                    : "lease " + other.id()),
                    ErrorCode.of("licence-overlaps")
                            .with("site", lease.site())
                            .with("from", other.startsAt())
                            .with("until", other.endsAt())
                            .with(
                                    "under",
                                    rows.containsKey(other.id())
                                            ? "this-import"
                                            : other.siteKey() == lease.siteKey() ? "own-lease" : "transferred-lease"));
        } else if (lost.isPresent() && ifRevoked == null) {
            refuseRevival(lease.site(), lost.get(), problems);
        } else if (atSite.size() >= MOST_LEASES_AT_A_SITE) {
            problems.add("site '" + lease.site() + "' would hold more than " + MOST_LEASES_AT_A_SITE
                    + " leases, which is the limit; list the channels of one period in one licence");
        } else {
            atSite.add(lease);
            leases.add(lease);
            rows.put(lease.id(), row);
            lost.ifPresent(unused -> revoked.add(lease.site()));
        }
    }

    private static void refuseRevival(String site, Lease lost, Problems problems) {
        String status = Names.of(lost.status());
        problems.add(
                "site '" + site + "' had some of these channels under the imported lease " + lost.id() + ", which was "
                        + status + " at " + lost.endedAt()
                        + "; set the option revoked to skip to leave such ones out, or to reinstate to import them anew",
                ErrorCode.of("licence-revoked")
                        .with("site", site)
                        .with("lease", lost.id())
                        .with("status", status)
                        .with("option", "revoked"));
    }

    private static boolean sharesChannel(Lease one, Lease other) {
        return one.overlaps(other) && !Collections.disjoint(one.channels(), other.channels());
    }

    /** Its channels rise, as an award's do. */
    private Lease leaseOf(ExistingLicence licence) {
        List<Integer> rising = licence.channels().stream().sorted().toList();
        List<Double> powers = licence.powersDbm();
        return Lease.imported(
                Objects.requireNonNull(siteOf(licence.site())),
                rising,
                powers == null
                        ? null
                        : rising.stream()
                                .map(channel -> powers.get(licence.channels().indexOf(channel)))
                                .toList(),
                stored(licence.startsAt()),
                stored(licence.endsAt().isAfter(LATEST) ? LATEST : licence.endsAt()));
    }

    private static boolean isSame(Lease held, Lease sent) {
        return held.origin() == null
                && held.channels().equals(sent.channels())
                && Objects.equals(held.powersDbm(), sent.powersDbm())
                && held.startsAt().equals(sent.startsAt())
                && held.endsAt().equals(sent.endsAt());
    }

    private static Instant stored(Instant time) {
        return time.truncatedTo(ChronoUnit.MICROS);
    }
}
