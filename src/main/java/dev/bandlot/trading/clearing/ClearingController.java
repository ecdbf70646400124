package dev.bandlot.trading.clearing;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.round.RoundView;
import dev.bandlot.trading.round.RoundViews;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1 + "/rounds/{round}")
@Tag(name = "Rounds")
class ClearingController {

    /** @param workBudget by default four times the last, and no less than a new round gets */
    record Retry(@Nullable Long workBudget) {}

    private final RoundClosing closing;
    private final RoundViews views;

    ClearingController(RoundClosing closing, RoundViews views) {
        this.closing = closing;
        this.views = views;
    }

    @PostMapping("/close")
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Close a round now",
            description = "It is cleared in the background; poll the round for its state.")
    RoundView closeRound(Caller caller, @PathVariable UUID round) {
        return views.of(closing.closeEarly(caller, round), caller);
    }

    @PostMapping("/retry")
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Clear a failed round again, on the same seed, with a larger work budget",
            description = "Under auto the budget is one of the round's rules, and stays.")
    RoundView retryRound(
            Caller caller, @PathVariable UUID round, @RequestBody(required = false) @Nullable Retry retry) {
        return views.of(closing.retry(caller, round, retry == null ? null : retry.workBudget()), caller);
    }
}
