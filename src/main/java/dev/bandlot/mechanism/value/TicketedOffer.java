package dev.bandlot.mechanism.value;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.Channels;
import java.util.List;

/** An offer of one of a tile's sites, and the tickets on which it wins. */
public record TicketedOffer(int site, Offer offer, List<Outcome.TicketRange> tickets) {

    private static final List<Outcome.TicketRange> ALL = List.of(new Outcome.TicketRange(0, Outcome.TICKETS));

    public static TicketedOffer certain(int site, Offer offer) {
        return new TicketedOffer(site, offer, ALL);
    }

    public Outcome.Share toShare(String id, Channels channels, long payment) {
        return new Outcome.Share(id, channels.numbersOf(offer.bundle()), offer.value(), payment, List.copyOf(tickets));
    }

    public boolean holds(long ticket) {
        for (Outcome.TicketRange range : tickets) {
            if (range.start() <= ticket && ticket < range.end()) {
                return true;
            }
        }
        return false;
    }

    public long ticketCount() {
        long count = 0;
        for (Outcome.TicketRange range : tickets) {
            count += range.end() - range.start();
        }
        return count;
    }
}
