package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks an outcome against its auction with none of the solver's code: every ticket is feasible, every share is within
 * its bid, the figures agree, and any evidence gives the prices. Under power control only the drawn ticket has powers, so
 * only its SINR is checked. It checks neither the range nor optimality; {@link Verifier} does. No fault repeats a sum of money.
 */
public final class OutcomeCheck {

    private static final int MOST_FAULTS = 20;
    private static final int NO_TILE = -1;

    private final IndexedAuction indexed;
    private final Outcome outcome;
    private final Layout layout;
    private final List<String> faults = new ArrayList<>();

    /** By site, its share on the drawn ticket, until an award has matched it. */
    private final Outcome.@Nullable Share[] drawn;

    private OutcomeCheck(IndexedAuction indexed, Outcome outcome) {
        this.indexed = indexed;
        this.outcome = outcome;
        this.layout = indexed.network().layout();
        this.drawn = new Outcome.Share[layout.size()];
    }

    /** What is wrong with the outcome, a sentence for each fault; empty if it is sound. */
    public static List<String> faults(Auction auction, Outcome outcome) {
        return faults(IndexedAuction.of(auction), outcome);
    }

    static List<String> faults(IndexedAuction indexed, Outcome outcome) {
        return faults(indexed, outcome, () -> new BrokerAwards(indexed, outcome));
    }

    /** @param awards asked for only under {@code auto}, and once they are known to be well formed */
    static List<String> faults(IndexedAuction indexed, Outcome outcome, Supplier<BrokerAwards> awards) {
        OutcomeCheck check = new OutcomeCheck(indexed, outcome);
        List<String> clashes = new ArrayList<>();
        FeasibilityCheck feasibility = new FeasibilityCheck(indexed.network(), fault -> add(fault, clashes));
        check.checkTiles(feasibility);
        check.checkFieldsOfAuto();
        if (check.faults.isEmpty()) {
            check.checkAwards();
        }
        if (!check.faults.isEmpty()) {
            return List.copyOf(check.faults);
        }
        feasibility.checkPowers(outcome.awards());
        if (clashes.isEmpty() && indexed.rules().mechanism() instanceof Mechanism.Auto) {
            check.checkBrokers(awards.get());
            return List.copyOf(check.faults);
        }
        return List.copyOf(clashes);
    }

    private void checkBrokers(BrokerAwards awards) {
        new CapCheck(indexed)
                .siteOverCap(Arrays.stream(indexed.sites()), awards::bundleOf)
                .ifPresent(site -> add("the awards pass maxChannelsPerBroker round site '" + indexed.idOf(site) + "'"));
        List<Outcome.Evidence> evidence = outcome.evidence();
        if (faults.isEmpty() && evidence != null) {
            new EvidenceCheck(indexed, awards, this::add).check(evidence);
        }
    }

    private static void add(String fault, List<String> found) {
        if (found.size() < MOST_FAULTS) {
            found.add(fault);
        }
    }

    private void add(String fault) {
        add(fault, faults);
    }

    private void add(Outcome.Share share, String fault) {
        add("the share of site '" + share.site() + "' in channels " + share.channels() + " " + fault);
    }

    /** The check of feasibility needs well-formed tiles, so it stops at the first fault of form. */
    private void checkTiles(FeasibilityCheck feasibility) {
        int[] tileOf = new int[indexed.bids().length];
        Arrays.fill(tileOf, NO_TILE);
        for (int index = 0; index < outcome.tiles().size(); index++) {
            checkTile(index, tileOf);
            if (faults.isEmpty()) {
                feasibility.checkTile(outcome.tiles().get(index));
            }
        }
        for (int site : indexed.sites()) {
            if (tileOf[site] == NO_TILE) {
                add("site '" + indexed.idOf(site) + "' bid but is in no tile");
            }
        }
    }

    private void checkTile(int index, int[] tileOf) {
        Outcome.Tile tile = outcome.tiles().get(index);
        for (String id : tile.sites()) {
            int site = layout.find(id);
            if (site >= 0 && indexed.bids()[site] != null && tileOf[site] == NO_TILE) {
                tileOf[site] = index;
            } else {
                add("tile " + index + ": site '" + id + "' did not bid, or is in another tile too");
            }
        }
        if (tile.sites().isEmpty() || tile.drawn() < 0 || tile.drawn() >= Outcome.TICKETS) {
            add("tile " + index + " has no sites, or its drawn ticket does not exist");
        }
        for (Outcome.Share share : tile.shares()) {
            int site = layout.find(share.site());
            String fault = site >= 0 && tileOf[site] == index ? faultOf(share, site) : "lies outside its site's tile";
            if (fault != null) {
                add(share, fault);
            } else if (share.holds(tile.drawn())) {
                drawn[site] = share;
            }
        }
    }

    private void checkFieldsOfAuto() {
        Long gap = outcome.gap();
        List<String> fenced = outcome.fenced();
        if (!(indexed.rules().mechanism() instanceof Mechanism.Auto)) {
            if (gap != null || fenced != null || outcome.evidence() != null) {
                add("gap, fenced and evidence belong only to the mechanism auto");
            }
        } else if (gap == null || gap < 0 || fenced == null) {
            add("under the mechanism auto an outcome has a gap of at least 0, and lists the fenced sites");
        } else {
            Set<String> losers = new HashSet<>();
            indexed.auction().bids().forEach(bid -> losers.add(bid.site()));
            for (Outcome.Tile tile : outcome.tiles()) {
                tile.shares().forEach(share -> losers.remove(share.site()));
                if (tile.shares().stream().anyMatch(share -> share.probability() != 1)
                        || Stream.of(tile.rho(), tile.alpha(), tile.lpValue()).anyMatch(Objects::nonNull)) {
                    add("under the mechanism auto no tile is a lottery");
                }
            }
            fenced.stream()
                    .filter(site -> !losers.remove(site))
                    .forEach(site -> add("fenced site '" + site + "' did not bid, has a share, or is listed twice"));
        }
    }

    private @Nullable String faultOf(Outcome.Share share, int site) {
        List<Integer> channels = share.channels();
        if (!indexed.allows(site, channels)) {
            return "is not a bundle that the site may win";
        }
        if (share.value() != indexed.bids()[site].valueOf(channels)) {
            return "has a value other than the bid's";
        }
        if (share.payment() > share.value() || share.payment() < indexed.reserves()[site] * channels.size()) {
            return "has a payment above its value or below the reserve";
        }
        long next = 0;
        for (Outcome.TicketRange range : share.tickets()) {
            if (range.start() < next || range.end() <= range.start() || range.end() > Outcome.TICKETS) {
                return "has tickets that overlap, are out of order or do not exist";
            }
            next = range.end();
        }
        return null;
    }

    private Outcome.@Nullable Share takeDrawnShare(int site) {
        if (site < 0) {
            return null;
        }
        Outcome.Share share = drawn[site];
        drawn[site] = null;
        return share;
    }

    private void checkAwards() {
        for (Outcome.Award award : outcome.awards()) {
            Outcome.Share share = takeDrawnShare(layout.find(award.site()));
            if (share == null || !share.channels().equals(award.channels()) || share.value() != award.value()) {
                add("the award of site '" + award.site() + "' is not its share on the drawn ticket");
            } else if (share.payment() != award.payment()) {
                add("the payment in the award of site '" + award.site() + "' is not that of its share");
            }
            List<Double> powers = award.powersDbm();
            if (indexed.network().controlsPower()
                    ? powers == null || powers.size() != award.channels().size()
                    : powers != null) {
                add("the award of site '" + award.site()
                        + "' must have a power for each channel under power control, and only then");
            }
        }
        for (Outcome.Share share : drawn) {
            if (share != null) {
                add("site '" + share.site() + "' holds the drawn ticket but has no award");
            }
        }
        if (outcome.welfare()
                != outcome.awards().stream().mapToLong(Outcome.Award::value).sum()) {
            add("welfare is not the sum of the awards' values");
        }
        if (outcome.revenue()
                != outcome.awards().stream().mapToLong(Outcome.Award::payment).sum()) {
            add("revenue is not the sum of the awards' payments");
        }
        if (outcome.upperBound() < outcome.welfare()) {
            add("upperBound is below the welfare");
        }
    }
}
