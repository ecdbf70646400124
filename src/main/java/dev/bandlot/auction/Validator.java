package dev.bandlot.auction;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks sites, bids and whole auctions against one market's rules. No message repeats a bid's value. */
public final class Validator {

    private static final String FILLED_IN = "is filled in by the service; leave it out";

    private final Rules rules;
    private final Set<Integer> channels;
    private final BidValueChecks bidChecks;
    private final @Nullable Set<String> lots;
    private final boolean registering;
    private final boolean needsContours;

    /** For registration, where a site that could never win is refused, so that its broker learns why. */
    public Validator(Rules rules) {
        this(rules, true, true);
    }

    private Validator(Rules rules, boolean registering, boolean needsContours) {
        this.rules = rules;
        this.registering = registering;
        this.needsContours = needsContours;
        this.channels = new HashSet<>(rules.channels());
        this.lots = rules.interference().lotIds().orElse(null);
        this.bidChecks = new BidValueChecks(rules, channels);
    }

    /** The same checks, but a transmitter may lack both contours, as in a market that works them out after registration. */
    public Validator withContoursOptional() {
        return new Validator(rules, registering, false);
    }

    /** Throws {@link InvalidInputException} unless the auction can be cleared. */
    public static void requireValid(Auction auction) {
        validate(auction, () -> auction);
    }

    /**
     * The same, for a caller with work that can start before the bids are checked.
     *
     * @param meanwhile called once all else is found valid; its result, which must not be null, is returned
     * @deprecated Checking the bids is too quick to be worth overlapping. Call {@link #requireValid(Auction)} and then do the work.
     */
    @Deprecated(since = "1.2.0")
    public static <T> T requireValid(Auction auction, Supplier<T> meanwhile) {
        return validate(auction, meanwhile);
    }

    private static <T> T validate(Auction auction, Supplier<T> meanwhile) {
        Problems problems = new Problems();
        Validator validator = new Validator(auction.rules(), false, true);
        validator.checkRules(problems);
        problems.throwIfAny();
        validator.checkSites(auction.sites(), problems.at("sites"));
        problems.throwIfAny();
        Map<String, Site> sites = new HashMap<>();
        auction.sites().forEach(site -> sites.put(site.id(), site));
        auction.rules().interference().checkReferences(sites, problems.at("interference"));
        Set<String> holders = validator.checkIncumbents(auction.incumbents(), sites, problems.at("incumbents"));
        T started = problems.count() == 0 ? meanwhile.get() : null;
        validator.checkBids(auction.bids(), sites, problems.at("bids"));
        for (int i = 0; i < auction.bids().size(); i++) {
            String site = auction.bids().get(i).site();
            if (holders.contains(site)) {
                problems.at("bids").at(i).add("site", "'" + site + "' is an incumbent, and incumbents do not bid");
            }
        }
        problems.throwIfAny();
        return Objects.requireNonNull(started);
    }

    /** Checks the channels, the bundle rules, the reserve, the mechanism and the model's parameters. */
    public void checkRules(Problems problems) {
        if (channels.isEmpty() || rules.channels().size() > Limits.CHANNELS) {
            problems.add("channels", "must list 1 to " + Limits.CHANNELS + " channels");
            return;
        }
        if (channels.stream().anyMatch(channel -> channel < 0)) {
            problems.add("channels", "must be whole numbers from 0");
        }
        checkChannels(rules.channels(), problems.at("channels"));
        problems.at("bundles").requireBetween("maxChannels", rules.bundles().maxChannels(), 1, Integer.MAX_VALUE);
        problems.requireBetween("reservePerChannel", rules.reservePerChannel(), 0, (double) Limits.MONEY);
        checkMechanism(rules.mechanism(), problems.at("mechanism"));
        checkCap(problems.at("maxChannelsPerBroker"));
        checkLanguages(rules.languages(), problems.at("languages"));
        rules.interference().checkParameters(channels, problems.at("interference"));
    }

    /** Checks each site, and that they have distinct ids and one kind of position. */
    public void checkSites(List<Site> sites, Problems problems) {
        if (sites.size() > Limits.SITES) {
            problems.add("holds " + sites.size() + " sites; the limit is " + Limits.SITES);
            return;
        }
        Area.checkTotals(sites, Limits.ALL_AREA_POSITIONS, problems);
        Transmitter.checkTotals(sites, problems);
        Set<String> ids = new HashSet<>();
        Set<Class<? extends Position>> kinds = new HashSet<>();
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            checkSite(site, problems.at(i));
            if (!ids.add(site.id())) {
                problems.at(i).add("id", "'" + site.id() + "' is used twice");
            }
            if (kinds.addAll(site.positionKinds()) && kinds.size() > 1) {
                problems.at(i).add("mixes lat/lon positions with x/y positions; use one kind throughout");
            }
        }
    }

    /** Checks one site's id, numbers and channels, and that it has what the model needs. */
    public void checkSite(Site site, Problems problems) {
        int before = problems.count();
        FieldChecks.checkId(site.id(), problems.at("id"));
        checkBroker(site.broker(), problems.at("broker"));
        checkNetwork(site.network(), problems.at("network"));
        checkServiceFields(site, problems);
        FieldChecks.checkPosition(site.position(), problems.at("position"));
        FieldChecks.checkPosition(site.sender(), problems.at("sender"));
        FieldChecks.checkPosition(site.receiver(), problems.at("receiver"));
        checkTransmitters(site, problems.at("transmitters"));
        checkLot(site, problems.at("lot"));
        AreaChecks.check(site, problems);
        if (site.area() != null && !rules.interference().takesAreas()) {
            problems.add(
                    "area",
                    "site '" + site.id() + "' has an area, but this model does not say how a shape"
                            + " interferes; only disk and distance-2-disk do, alone or as every part of a combined model");
        }
        problems.requireBetween("rangeMeters", site.rangeMeters(), 0, Limits.RANGE_METERS);
        problems.requireBetween("senderRangeMeters", site.senderRangeMeters(), 0, Limits.RANGE_METERS);
        problems.requireBetween("receiverRangeMeters", site.receiverRangeMeters(), 0, Limits.RANGE_METERS);
        problems.requireBetween("powerDbm", site.powerDbm(), -Limits.DECIBELS, Limits.DECIBELS);
        problems.requireBetween("eirpCapabilityDbm", site.eirpCapabilityDbm(), -Limits.DECIBELS, Limits.DECIBELS);
        problems.requireBetween("maxChannels", site.maxChannels(), 1, Integer.MAX_VALUE);
        if (site.allowedChannels() != null) {
            checkChannels(site.allowedChannels(), problems.at("allowedChannels"));
        }
        if (site.barredChannels() != null) {
            checkChannels(site.barredChannels(), problems.at("barredChannels"));
        }
        if (problems.count() == before) {
            rules.interference().checkSite(site, problems);
            refuseUnreadPlaces(site, problems);
        }
        if (registering && problems.count() == before) {
            rules.interference().whyUnusable(site).ifPresent(problems::add);
        }
    }

    /** Checks each bid, and that each is the only one of a known site. */
    public void checkBids(List<Bid> bids, Map<String, Site> sites, Problems problems) {
        Set<String> bidders = new HashSet<>();
        for (int i = 0; i < bids.size(); i++) {
            Bid bid = bids.get(i);
            Site site = sites.get(bid.site());
            if (site == null) {
                problems.at(i).add("site", "unknown site '" + bid.site() + "'");
            } else if (!bidders.add(bid.site())) {
                problems.at(i).add("site", "'" + bid.site() + "' bids twice; put its offers in one bid");
            } else {
                checkBid(bid, site, problems.at(i));
            }
        }
    }

    /** Checks a bid's values, and that the market and the site allow every bundle that it names. */
    public void checkBid(Bid bid, Site site, Problems problems) {
        bidChecks.check(bid, site, problems);
    }

    private Set<String> checkIncumbents(List<Incumbent> incumbents, Map<String, Site> sites, Problems problems) {
        Set<String> holders = new HashSet<>();
        for (int i = 0; i < incumbents.size(); i++) {
            Incumbent incumbent = incumbents.get(i);
            Problems here = problems.at(i);
            if (!sites.containsKey(incumbent.site())) {
                here.add("site", "unknown site '" + incumbent.site() + "'");
            } else if (!holders.add(incumbent.site())) {
                here.add("site", "'" + incumbent.site() + "' is listed twice; put its channels in one entry");
            }
            checkChannels(incumbent.channels(), here.at("channels"));
            List<Double> powers = incumbent.powersDbm();
            if (rules.interference().controlsPower()
                    && (powers == null || powers.size() != incumbent.channels().size())) {
                here.add("powersDbm", "must give one power for each channel under power control");
            } else if (powers != null) {
                powers.forEach(power -> here.requireBetween("powersDbm", power, -Limits.DECIBELS, Limits.DECIBELS));
            }
            checkPeaks(incumbent.peakPowersDbm(), powers, here);
        }
        return holders;
    }

    private static void checkPeaks(@Nullable List<Double> peaks, @Nullable List<Double> powers, Problems problems) {
        if (peaks == null) {
            return;
        }
        if (powers == null || powers.size() != peaks.size()) {
            problems.add("peakPowersDbm", "must give one power for each of powersDbm");
            return;
        }
        for (int i = 0; i < peaks.size(); i++) {
            problems.requireBetween("peakPowersDbm", peaks.get(i), powers.get(i), Limits.DECIBELS);
        }
    }

    private void checkChannels(List<Integer> named, Problems problems) {
        ChannelChecks.check(named, channels, problems);
    }

    private static void checkMechanism(Mechanism mechanism, Problems problems) {
        problems.requireBetween("tileSize", mechanism.tileSize(), 1, Integer.MAX_VALUE);
        if (mechanism.pricesBrokers() && mechanism.tileSize() != null) {
            problems.add(
                    "tileSize",
                    "cannot be used where brokers are priced: a bid in an early tile would change what the same"
                            + " broker meets in a later one, and lying could pay. Leave it out, or choose the mechanism auto");
        }
        if (mechanism instanceof Mechanism.Auto auto) {
            problems.requireBetween("workBudget", auto.workBudget(), 1, (double) Limits.WORK_BUDGET);
        }
    }

    private void checkTransmitters(Site site, Problems problems) {
        if (site.transmitters() == null) {
            return;
        }
        if (rules.interference().takesTransmitters()) {
            TransmitterChecks.check(site.transmitters(), needsContours, problems);
        } else {
            problems.add("site '" + site.id() + "' has transmitters, which only the contours model takes");
        }
    }

    private void checkLot(Site site, Problems problems) {
        String lot = site.lot();
        if (lot == null) {
            return;
        }
        if (lots == null) {
            problems.add("site '" + site.id() + "' has a lot, which only the lots model takes");
        } else if (!lots.contains(lot) && FieldChecks.checkId(lot, problems)) {
            problems.add("unknown lot '" + lot + "'");
        }
    }

    /** Zones, limits and maps would show a place that decides no conflict. */
    private void refuseUnreadPlaces(Site site, Problems problems) {
        if (rules.interference().takesPositions()) {
            return;
        }
        BiConsumer<String, @Nullable Object> refuse = (field, value) -> {
            if (value != null) {
                problems.add(
                        field,
                        "is not taken under this model, where a site is placed by its "
                                + (lots == null ? "transmitters" : "lot") + "; leave it out");
            }
        };
        refuse.accept("position", site.position());
        refuse.accept("rangeMeters", site.rangeMeters());
        refuse.accept("sender", site.sender());
        refuse.accept("receiver", site.receiver());
        refuse.accept("senderRangeMeters", site.senderRangeMeters());
        refuse.accept("receiverRangeMeters", site.receiverRangeMeters());
    }

    private void checkBroker(@Nullable String broker, Problems problems) {
        if (broker != null && registering) {
            problems.add(FILLED_IN);
        } else if (broker != null && broker.length() > Limits.SITE_ID_LENGTH) {
            problems.add("must have at most " + Limits.SITE_ID_LENGTH + " characters");
        }
    }

    private void checkNetwork(@Nullable String network, Problems problems) {
        // The service writes the account before the name, so a name that it took must still fit in the auction file.
        int longest = registering ? Limits.SITE_ID_LENGTH : 2 * Limits.SITE_ID_LENGTH;
        if (network == null) {
            return;
        }
        if (rules.interference().weighted()) {
            problems.add(
                    "cannot be used where interference adds up, as with weights or SINR: a network's own signals would still count");
        } else {
            FieldChecks.checkText(network, longest, problems);
        }
    }

    /** These can set a price or shape the range, so no broker may choose them. */
    private void checkServiceFields(Site site, Problems problems) {
        if (registering && site.reservePerChannel() != null) {
            problems.add("reservePerChannel", FILLED_IN);
        }
        problems.requireBetween("reservePerChannel", site.reservePerChannel(), 0, (double) Limits.MONEY);
        if (registering && site.preferredChannels() != null) {
            problems.add("preferredChannels", FILLED_IN);
        } else if (site.preferredChannels() != null) {
            checkChannels(site.preferredChannels(), problems.at("preferredChannels"));
        }
    }

    private void checkCap(Problems problems) {
        Integer cap = rules.maxChannelsPerBroker();
        if (cap == null) {
            return;
        }
        if (cap < 1) {
            problems.add("must be at least 1");
        } else if (!(rules.mechanism() instanceof Mechanism.Auto)) {
            problems.add("is taken only by the mechanism auto");
        } else if (rules.interference().weighted()) {
            problems.add(
                    "cannot be used where interference adds up, as with weights or SINR, since no pair of sites can be said to meet");
        }
    }

    private static void checkLanguages(@Nullable List<Bid.Language> languages, Problems problems) {
        if (languages != null && (languages.isEmpty() || Set.copyOf(languages).size() < languages.size())) {
            problems.add("must name at least one of xor, by-count and additive, and none twice");
        }
    }
}
