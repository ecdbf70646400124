package dev.bandlot.auction;

import java.util.List;

/** Everything that decides a round. The order of the lists carries no meaning. */
public record Auction(String seed, Rules rules, List<Site> sites, List<Bid> bids, List<Incumbent> incumbents) {

    /** Copies the lists. It checks nothing: see {@link Validator#requireValid}. */
    public Auction {
        sites = List.copyOf(sites);
        bids = List.copyOf(bids);
        incumbents = List.copyOf(incumbents);
    }

    /** The same market and bids with other tiles and another draw. */
    public Auction withSeed(String other) {
        return new Auction(other, rules, sites, bids, incumbents);
    }

    /** The same market and bids, to be cleared another way, as when mechanisms are compared. */
    public Auction withMechanism(Mechanism mechanism) {
        return new Auction(seed, rules.withMechanism(mechanism), sites, bids, incumbents);
    }

    /** The same market with these bids in place of all its own. */
    public Auction withBids(List<Bid> others) {
        return new Auction(seed, rules, sites, others, incumbents);
    }
}
