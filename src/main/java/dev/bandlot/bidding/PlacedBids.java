package dev.bandlot.bidding;

import dev.bandlot.verification.Receipt;
import java.util.List;

/** @param receipts in the order of the bids; none after a dry run */
public record PlacedBids(int count, List<Receipt> receipts) {}
