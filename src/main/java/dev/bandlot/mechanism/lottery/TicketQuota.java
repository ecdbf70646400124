package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.value.Offer;
import java.util.Comparator;

/** An offer and the number of tickets that it is to win on, before it is known which. */
record TicketQuota(int site, Offer offer, long tickets) {

    static final Comparator<TicketQuota> IN_ORDER = (first, second) -> first.site == second.site
            ? first.offer.bundle().compareTo(second.offer.bundle())
            : Integer.compare(first.site, second.site);
}
