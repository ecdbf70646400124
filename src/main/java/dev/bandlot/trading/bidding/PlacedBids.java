package dev.bandlot.trading.bidding;

import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Understanding;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.verification.Receipt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The response to placing a list of bids.
 *
 * @param receipts in the order of the bids; none after a dry run
 * @param notes each choice that was made in reading an uploaded file
 * @param understood how that file was read
 */
public record PlacedBids(
        int count,
        List<Receipt> receipts,
        @Nullable List<String> notes,
        @Nullable Understanding understood,
        @Nullable List<String> warnings) {
    PlacedBids(int count, List<Receipt> receipts, Warnings warnings) {
        this(count, receipts, null, null, warnings.forAnswer());
    }

    public PlacedBids withReadingOf(Imported<?> file) {
        return new PlacedBids(count, receipts, file.notes(), file.understood(), warnings);
    }
}
