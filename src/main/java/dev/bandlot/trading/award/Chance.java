package dev.bandlot.trading.award;

import dev.bandlot.auction.Outcome;
import java.util.List;

/** One site's part of a lottery: its tile's drawn ticket, and its own shares. It holds nothing of any rival's. */
public record Chance(String site, long drawn, List<Outcome.Share> shares) {}
