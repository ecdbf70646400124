package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Layout;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.auto.BidSource;
import dev.bandlot.mechanism.exact.Vcg;
import dev.bandlot.mechanism.lottery.LaviSwamy;
import dev.bandlot.mechanism.solver.LotteryBudget;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.Seed;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.Tiling;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A valid auction with its network, and its bids by site number.
 *
 * @param declared the sites with their own channel limits. Where brokers pay, those are part of the bid, and the network
 *     is built without them.
 * @param payers by site, the number of its broker's first site; its own where each site pays for itself
 * @param reserves by site, for each channel
 */
record IndexedAuction(
        Auction auction, Network network, int[] sites, Bid[] bids, Site[] declared, int[] payers, long[] reserves)
        implements BidSource {

    /** @throws InvalidInputException if the auction is not valid, or its rules need a later engine */
    static IndexedAuction of(Auction auction) {
        Validator.requireValid(auction);
        Engine.oldestAllowedBy(auction.rules());
        Network network = networkOf(auction);
        Layout layout = network.layout();
        Bid[] bids = new Bid[layout.size()];
        auction.bids().forEach(bid -> bids[layout.indexOf(bid.site())] = bid);
        Site[] declared = new Site[layout.size()];
        auction.sites().forEach(site -> declared[layout.indexOf(site.id())] = site);
        boolean byBroker = auction.rules().mechanism().pricesBrokers();
        int[] payers = new int[layout.size()];
        Map<String, Integer> brokers = new HashMap<>();
        Arrays.setAll(payers, site -> {
            String broker = byBroker ? declared[site].broker() : null;
            return broker == null ? site : brokers.computeIfAbsent(broker, unused -> site);
        });
        return new IndexedAuction(
                auction,
                network,
                IntStream.range(0, bids.length)
                        .filter(site -> bids[site] != null)
                        .toArray(),
                bids,
                declared,
                payers,
                Arrays.stream(declared).mapToLong(auction.rules().reserves()).toArray());
    }

    private static Network networkOf(Auction auction) {
        Rules rules = auction.rules();
        Set<String> entered = new HashSet<>();
        auction.bids().forEach(bid -> entered.add(bid.site()));
        // A broker sets maxChannels, allowedChannels and barredChannels, so none of them may shape its range. In a
        // market
        // that takes only counts, barredChannels are the zones' alone: the service turns a broker's own into
        // allowedChannels.
        List<Site> sites = rules.mechanism().pricesBrokers()
                ? auction.sites().stream()
                        .map(site -> site.withLimits(null, null)
                                .withBarredChannels(rules.takesOnlyCounts() ? site.barredChannels() : null))
                        .toList()
                : auction.sites();
        // Stand-in powers depend on who is in the network, and withholding a bid must not change them.
        boolean everyone = rules.mechanism() instanceof Mechanism.Auto
                && rules.interference().controlsPower();
        return Network.of(rules, sites, id -> everyone || entered.contains(id), auction.incumbents());
    }

    Rules rules() {
        return auction.rules();
    }

    Seed seed() {
        return new Seed(auction.seed());
    }

    String idOf(int site) {
        return declared[site].id();
    }

    List<String> idsOf(int[] some) {
        return Arrays.stream(some).mapToObj(this::idOf).toList();
    }

    int numberOf(String site) {
        return network.layout().indexOf(site);
    }

    @Override
    public int payerOf(int site) {
        return payers[site];
    }

    /** Whether a reserve may keep some bids out, so that the best allocation net of it need not have the most welfare. */
    boolean hasReserve() {
        return Arrays.stream(sites).anyMatch(site -> reserves[site] > 0) || rules().reservePerChannel() > 0;
    }

    /** Who is on the air before the first tile is cleared. A whole component has no later tile to leave room for. */
    Occupancy occupancy() {
        return rules().mechanism().tileSize() == null ? new Occupancy(network) : new Occupancy(network, sites);
    }

    /** Without a tile size, the connected components. */
    List<int[]> tiles() {
        return Tiling.cut(network, sites, rules().mechanism().tileSize(), seed());
    }

    Tile tileOf(int[] members, Occupancy occupancy) {
        return Tile.of(rules(), network, occupancy, members, seed());
    }

    /** Whether the market's rules and the site's own limits let it win these channels, given in increasing order. */
    boolean allows(int site, List<Integer> channels) {
        BundleSpace space = spaceOf(site, network.permitted(site));
        int previous = -1;
        for (int channel : channels) {
            int index = network.channels().indexOf(channel);
            if (channel <= previous || index < 0 || !space.open().contains(index)) {
                return false;
            }
            previous = channel;
        }
        return !channels.isEmpty()
                && channels.size() <= space.widest()
                && (rules().bundles().shape() == BundleRules.Shape.ANY
                        || previous - channels.get(0) == channels.size() - 1);
    }

    /** The site's bid for these channels, and that less the reserve. */
    Offer offerOf(int site, List<Integer> channels) {
        return Offer.of(network.channels().setOf(channels), bids[site].valueOf(channels), reserves[site]);
    }

    /** What the site's own limits leave of these channels. */
    BundleSpace spaceOf(int site, ChannelSet open) {
        List<Integer> allowed = declared[site].allowedChannels();
        List<Integer> barred = declared[site].barredChannels();
        ChannelSet left = allowed == null ? open : open.and(network.channels().setOf(allowed));
        return BundleSpace.of(
                rules(),
                network.channels(),
                declared[site],
                barred == null ? left : left.without(network.channels().setOf(barred)));
    }

    Valuation valuation(int site, ChannelSet open) {
        return Valuation.of(bids[site], spaceOf(site, open), reserves[site]);
    }

    /** With no reserve taken off, as welfare counts it. */
    Valuation grossValuation(int site, ChannelSet open) {
        return Valuation.of(bids[site], spaceOf(site, open), 0);
    }

    @Override
    public List<Valuation> valuationsIn(Tile tile) {
        List<Valuation> valuations = new ArrayList<>();
        for (int site = 0; site < tile.size(); site++) {
            valuations.add(valuation(tile.sites()[site], tile.spaces()[site].open()));
        }
        return valuations;
    }

    /** The tile is fixed before any bid is read. */
    Optimum optimise(Tile tile, LotteryBudget budget) {
        List<Valuation> valuations = valuationsIn(tile);
        Mechanism.Range range = rules().mechanism() instanceof Mechanism.LaviSwamy lottery ? lottery.range() : null;
        if (tile.size() == 1 && range != Mechanism.Range.PAPER) {
            return new SingleSiteOptimum(valuations.get(0).best());
        }
        return range == null
                ? new Vcg(tile, valuations, budget.units())
                : new LaviSwamy(tile, valuations, range, budget);
    }
}
