package dev.bandlot.trading.bidding;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.auction.Bid;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Reversible;
import dev.bandlot.trading.market.SiteCount;
import dev.bandlot.verification.Receipt;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1 + "/rounds/{round}/bids")
@Tag(name = "Bids")
class BidController {

    private final Bidding bidding;

    private final Withdrawals withdrawals;
    private final StandingBidAdvice advice;

    BidController(Bidding bidding, Withdrawals withdrawals, StandingBidAdvice advice) {
        this.advice = advice;
        this.withdrawals = withdrawals;

        this.bidding = bidding;
    }

    @PutMapping(path = "/{site}", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Reversible
    @Operation(summary = "Place or replace a site's bid")
    @BidBody
    Receipt placeBid(Caller caller, @PathVariable UUID round, @PathVariable String site, InputStream body) {
        return bidding.placeOne(caller, round, AuctionJson.readBid(body, site));
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Reversible
    @Operation(summary = "Place or replace many bids, all or nothing")
    PlacedBids placeBids(
            Caller caller,
            @PathVariable UUID round,
            @RequestBody List<Bid> placed,
            @RequestParam(defaultValue = "false") boolean dryRun) {
        return bidding.placeAll(caller, round, placed, dryRun);
    }

    @GetMapping
    @Allowed(Role.BROKER)
    @Operation(summary = "List your own bids")
    Page<Bid> listBids(Caller caller, @PathVariable UUID round, Paging paging) {
        return advice.warnInRound(caller, round, paging)
                .page(bidding.pageOfOwn(caller, round, paging), StoredBid::siteKey, StoredBid::bid);
    }

    @GetMapping("/{site}")
    @Allowed(Role.BROKER)
    @Operation(summary = "Show the bid of one of your sites")
    Bid getBid(Caller caller, @PathVariable UUID round, @PathVariable String site) {
        return bidding.requireOwn(caller, round, site).bid();
    }

    @GetMapping("/{site}/receipt")
    @Allowed(Role.BROKER)
    @Operation(summary = "Show the receipt of a site's latest bid")
    Receipt getReceipt(Caller caller, @PathVariable UUID round, @PathVariable String site) {
        return bidding.receiptOf(bidding.requireOwn(caller, round, site));
    }

    @DeleteMapping("/{site}")
    @Allowed(Role.BROKER)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Withdraw a site's bid from this round")
    void withdrawBid(Caller caller, @PathVariable UUID round, @PathVariable String site) {
        withdrawals.withdraw(caller, round, site);
    }

    @DeleteMapping
    @Allowed(Role.BROKER)
    @Operation(summary = "Withdraw all your bids from this round", description = "Your standing bids sit it out.")
    SiteCount withdrawBids(Caller caller, @PathVariable UUID round) {
        return new SiteCount(withdrawals.withdrawAll(caller, round));
    }
}
