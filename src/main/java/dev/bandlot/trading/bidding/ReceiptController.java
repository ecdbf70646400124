package dev.bandlot.trading.bidding;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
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

    private final Bidding bidding;

    ReceiptController(Bidding bidding) {

        this.bidding = bidding;
    }

    @GetMapping("/rounds/{round}/receipts")
    @Allowed(Role.BROKER)
    @Operation(summary = "List the receipts of your own bids, as they stand")
    Page<Receipt> listReceipts(Caller caller, @PathVariable UUID round, Paging paging) {
        return paging.page(bidding.pageOfOwn(caller, round, paging), StoredBid::siteKey, bidding::receiptOf);
    }
}
