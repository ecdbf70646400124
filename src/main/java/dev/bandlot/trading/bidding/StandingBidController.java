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
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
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
@RequestMapping(Api.V1 + "/markets/{market}/standing-bids")
@Tag(name = "Standing bids")
class StandingBidController {

    private static final String SCHEDULED_ONLY =
            "scheduledOnly=true keeps it out of rounds that are made by hand. Left out, each site keeps its last choice. ";

    private final StandingBidding bidding;
    private final StandingBidAdvice advice;

    StandingBidController(StandingBidding bidding, StandingBidAdvice advice) {
        this.advice = advice;
        this.bidding = bidding;
    }

    @PutMapping(path = "/{site}", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Reversible(refusesMisspelt = "scheduledOnly")
    @Operation(summary = "Leave a bid that enters each round, those open now too", description = SCHEDULED_ONLY)
    @BidBody
    ResponseEntity<Bid> placeStandingBid(
            Caller caller,
            @PathVariable UUID market,
            @PathVariable String site,
            @RequestParam(required = false) @Nullable Boolean scheduledOnly,
            InputStream body) {
        Bid bid = AuctionJson.readBid(body, site);
        List<String> warnings =
                bidding.placeOne(caller, market, bid, scheduledOnly).forAnswer();
        // The answer is the bare bid, which has no place for a warning. A header takes only plain ASCII.
        return ResponseEntity.ok()
                .header(
                        "Warning",
                        Stream.ofNullable(warnings)
                                .flatMap(List::stream)
                                .map(text -> "299 - \"" + text.replaceAll("[^ -~]|[\"\\\\]", "?") + '"')
                                .toArray(String[]::new))
                .body(bid);
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Reversible(refusesMisspelt = "scheduledOnly")
    @Operation(summary = "Leave many standing bids, all or nothing", description = SCHEDULED_ONLY)
    SiteCount placeStandingBids(
            Caller caller,
            @PathVariable UUID market,
            @RequestBody List<Bid> placed,
            @RequestParam(required = false) @Nullable Boolean scheduledOnly,
            @RequestParam(defaultValue = "false") boolean dryRun) {
        return bidding.placeAll(caller, market, placed, scheduledOnly, dryRun);
    }

    @GetMapping
    @Allowed(Role.BROKER)
    @Operation(summary = "List your own standing bids")
    Page<Bid> listStandingBids(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable Boolean scheduledOnly,
            Paging paging) {
        return advice.warnInMarket(caller, market, paging)
                .page(
                        bidding.pageOfOwn(caller, market, scheduledOnly, paging),
                        standing -> standing.site().key(),
                        StandingBid::bid);
    }

    @GetMapping("/{site}")
    @Allowed(Role.BROKER)
    @Operation(summary = "Show the standing bid of one of your sites")
    Bid getStandingBid(Caller caller, @PathVariable UUID market, @PathVariable String site) {
        return bidding.requireOwn(caller, market, site);
    }

    @DeleteMapping("/{site}")
    @Allowed(Role.BROKER)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Withdraw a standing bid, from the rounds open now too")
    void withdrawStandingBid(Caller caller, @PathVariable UUID market, @PathVariable String site) {
        bidding.withdraw(caller, market, site);
    }
}
