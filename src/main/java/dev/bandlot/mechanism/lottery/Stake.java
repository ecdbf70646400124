package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.value.Offer;
import java.util.Comparator;

/** An offer and the number of tickets that it is to win on, before it is known which. */
record Stake(int site, Offer offer, long tickets) {

    static final Comparator<Stake> IN_ORDER = Comparator.comparingInt(Stake::site)
            .thenComparing(stake -> stake.offer().bundle());
}
