package dev.bandlot.trading.bidding;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.verification.Receipt;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Bids")
class ReceiptController {

    private final Rounds rounds;
    private final Bidding bidding;
    private final Bids bids;

    ReceiptController(Rounds rounds, Bidding bidding, Bids bids) {
        this.rounds = rounds;
        this.bidding = bidding;
        this.bids = bids;
    }

    @GetMapping("/rounds/{round}/receipts")
    @Allowed(Role.BROKER)
    @Operation(summary = "List the receipts of your own bids, as they stand")
    Page<Receipt> listReceipts(Caller caller, @PathVariable UUID round, Paging paging) {
        return paging.page(
                bids.pageOfOwn(caller, rounds.require(round).id(), paging), StoredBid::siteKey, bidding::receiptOf);
    }
}
