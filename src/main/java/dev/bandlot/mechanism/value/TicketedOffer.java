package dev.bandlot.mechanism.value;

import dev.bandlot.auction.Outcome;
import java.util.List;

/** An offer of one of a tile's sites, and the tickets on which it wins. */
public record TicketedOffer(int site, Offer offer, List<Outcome.TicketRange> tickets) {

    private static final List<Outcome.TicketRange> ALL = List.of(new Outcome.TicketRange(0, Outcome.TICKETS));

    public static TicketedOffer certain(int site, Offer offer) {
        return new TicketedOffer(site, offer, ALL);
    }

    public long ticketCount() {
        long count = 0;
        for (Outcome.TicketRange range : tickets) {
            count += range.end() - range.start();
        }
        return count;
    }
}
