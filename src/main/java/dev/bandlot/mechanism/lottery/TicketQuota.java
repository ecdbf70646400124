package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.value.Offer;
import java.util.Comparator;

/** A site's offer and the number of tickets on which it is to win, before particular tickets are assigned to it. */
record TicketQuota(int site, Offer offer, long tickets) {

    static final Comparator<TicketQuota> IN_ORDER = (first, second) -> first.site == second.site
            ? first.offer.bundle().compareTo(second.offer.bundle())
            : Integer.compare(first.site, second.site);
}
