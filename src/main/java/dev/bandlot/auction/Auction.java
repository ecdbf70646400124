package dev.bandlot.auction;

import java.util.List;

/** Everything that decides a round. The order of the lists carries no meaning. */
public record Auction(String seed, Rules rules, List<Site> sites, List<Bid> bids, List<Incumbent> incumbents) {

    public Auction {
        sites = List.copyOf(sites);
        bids = List.copyOf(bids);
        incumbents = List.copyOf(incumbents);
    }

    public Auction withSeed(String other) {
        return new Auction(other, rules, sites, bids, incumbents);
    }

    public Auction withMechanism(Mechanism mechanism) {
        return new Auction(seed, rules.withMechanism(mechanism), sites, bids, incumbents);
    }

    public Auction withBids(List<Bid> others) {
        return new Auction(seed, rules, sites, others, incumbents);
    }
}
