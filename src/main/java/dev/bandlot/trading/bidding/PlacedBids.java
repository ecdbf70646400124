package dev.bandlot.trading.bidding;

import dev.bandlot.verification.Receipt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param receipts in the order of the bids; none after a dry run
 * @param notes each choice that was made in reading an uploaded file
 */
public record PlacedBids(
        int count, List<Receipt> receipts, @Nullable List<String> notes) {
    PlacedBids(int count, List<Receipt> receipts) {
        this(count, receipts, null);
    }
}
