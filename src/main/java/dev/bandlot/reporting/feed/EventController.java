package dev.bandlot.reporting.feed;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.market.Markets;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Rounds")
class EventController {
    private final Markets markets;
    private final EventFeed feed;

    EventController(Markets markets, EventFeed feed) {
        this.markets = markets;
        this.feed = feed;
    }

    @GetMapping(path = "/events", produces = MediaType.APPLICATION_JSON_VALUE)
    @Allowed
    @Operation(
            summary = "List what has happened to rounds, leases, sites and accounts, oldest first",
            description =
                    "A broker sees what is public and what concerns itself. To resume, give the id of the last event that you saw as after."
                            + " accounts=true adds the events of accounts to those of a market."
                            + " With Accept: text/event-stream they come as server-sent events, which resume from Last-Event-ID.")
    Page<EventView> listEvents(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID market,
            @RequestParam(defaultValue = "false") boolean accounts,
            Paging paging) {
        if (market != null) {
            markets.requireExists(market);
        }
        return paging.page(feed.page(caller, market, accounts, paging), EventView::id, event -> event);
    }
}
