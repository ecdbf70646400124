package dev.bandlot.reporting.report;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.auction.Auction;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.platform.web.Reversible;
import dev.bandlot.study.comparison.Comparison;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Reports")
class ComparisonController {
    private static final String DEFAULT_SECONDS = "15";

    private static final String TERMS =
            "timeLimitSeconds holds for each mechanism; one that passes it is marked unfinished.";

    private final Comparisons comparisons;

    ComparisonController(Comparisons comparisons) {
        this.comparisons = comparisons;
    }

    @PostMapping(path = "/comparisons", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @Operation(summary = "Clear an auction file under each mechanism, and store nothing", description = TERMS)
    Comparison compareAuction(
            Caller caller,
            @RequestBody Auction auction,
            @RequestParam(required = false) @Nullable Integer tileSize,
            @RequestParam(defaultValue = DEFAULT_SECONDS) int timeLimitSeconds) {
        return comparisons
                .ofAuction(caller, auction, tileSize, timeLimitSeconds)
                .orElseThrow(this::busy);
    }

    @GetMapping("/rounds/{round}/comparison")
    @Allowed({Role.REGULATOR, Role.AUDITOR})
    @Operation(summary = "Clear a published round's bids again under each mechanism", description = TERMS)
    Comparison compareRound(
            Caller caller,
            @PathVariable UUID round,
            @RequestParam(required = false) @Nullable Integer tileSize,
            @RequestParam(defaultValue = DEFAULT_SECONDS) int timeLimitSeconds) {
        return comparisons.ofRound(caller, round, tileSize, timeLimitSeconds).orElseThrow(this::busy);
    }

    private Refusal busy() {
        return comparisons.isShuttingDown()
                ? new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "This replica is shutting down. Ask again.")
                : new Refusal(
                        HttpStatus.TOO_MANY_REQUESTS,
                        "Another comparison is running; the limit is one for each role. Ask again when it is done.");
    }
}
