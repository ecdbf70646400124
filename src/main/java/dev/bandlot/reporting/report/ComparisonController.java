package dev.bandlot.reporting.report;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.platform.web.Role;
import dev.bandlot.study.comparison.Comparison;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** One comparison at a time, on one thread, so that a what-if cannot starve a round that is clearing. */
@RestController
@RequestMapping(Api.V1)
@Tag(name = "Reports")
class ComparisonController {
    private static final String DEFAULT_SECONDS = "15";
    private static final int MOST_SECONDS = 300;
    private static final String TERMS =
            "timeLimitSeconds holds for each mechanism; one that passes it is marked unfinished.";

    private final Rounds rounds;
    private final RoundDocuments documents;
    private final Semaphore turn = new Semaphore(1);

    ComparisonController(Rounds rounds, RoundDocuments documents) {
        this.rounds = rounds;
        this.documents = documents;
    }

    @PostMapping(path = "/comparisons", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Operation(summary = "Clear an auction file under each mechanism, and store nothing", description = TERMS)
    Comparison compareAuction(
            @RequestBody Auction auction,
            @RequestParam(required = false) @Nullable Integer tileSize,
            @RequestParam(defaultValue = DEFAULT_SECONDS) int timeLimitSeconds) {
        return compare(() -> auction, tileSize, timeLimitSeconds);
    }

    @GetMapping("/rounds/{round}/comparison")
    @Allowed(Role.REGULATOR)
    @Operation(summary = "Clear a published round's bids again under each mechanism", description = TERMS)
    Comparison compareRound(
            @PathVariable UUID round,
            @RequestParam(required = false) @Nullable Integer tileSize,
            @RequestParam(defaultValue = DEFAULT_SECONDS) int timeLimitSeconds) {
        rounds.require(round).requirePublished();
        return compare(() -> documents.require(round, RoundDocuments.AUCTION), tileSize, timeLimitSeconds);
    }

    private Comparison compare(Supplier<Auction> auction, @Nullable Integer tileSize, int seconds) {
        Problems problems = new Problems();
        problems.requireBetween("tileSize", tileSize, 1, Limits.SITES);
        problems.requireBetween("timeLimitSeconds", seconds, 1, MOST_SECONDS);
        problems.throwIfAny();
        if (!turn.tryAcquire()) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS, "Another comparison is running. Ask again when it is done.");
        }
        try {
            Comparison.Settings settings = new Comparison.Settings(
                    tileSize, Duration.ofSeconds(seconds), Comparison.Settings.DEFAULT.largestExact());
            return Comparison.of(
                    auction.get(), settings, ClearingOptions.defaults().withThreads(1));
        } finally {
            turn.release();
        }
    }
}
