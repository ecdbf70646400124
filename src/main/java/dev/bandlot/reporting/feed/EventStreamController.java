package dev.bandlot.reporting.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.access.AuthenticationFilter;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.trading.market.Markets;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Hidden from OpenAPI, which allows one operation for a path and method. The list's operation describes both. */
@Hidden
@RestController
@RequestMapping(Api.V1)
class EventStreamController {

    private static final String LAST_EVENT_ID = "Last-Event-ID";
    private static final long NO_TIMEOUT = 0;

    private final Markets markets;
    private final EventFeed feed;
    private final EventStreams streams;
    private final AuthenticationFilter authentication;

    EventStreamController(Markets markets, EventFeed feed, EventStreams streams, AuthenticationFilter authentication) {
        this.markets = markets;
        this.feed = feed;
        this.streams = streams;
        this.authentication = authentication;
    }

    @GetMapping(path = "/events", produces = MediaType.TEXT_EVENT_STREAM_VALUE)
    @Allowed
    SseEmitter streamEvents(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID market,
            @RequestParam(defaultValue = "0") String after,
            @RequestParam(defaultValue = "false") boolean edits,
            @RequestHeader(name = LAST_EVENT_ID, defaultValue = "") String lastEventId,
            HttpServletRequest request,
            HttpServletResponse response) {
        if (market != null) {
            markets.requireExists(market);
        }
        long start = lastEventId.isEmpty() ? position("after", after) : position(LAST_EVENT_ID, lastEventId);
        SseEmitter emitter = new SseEmitter(NO_TIMEOUT);
        Subscription subscription =
                new Subscription(caller, market, edits, authentication.recheck(request), new Frames(emitter));
        emitter.onCompletion(
                streams.open(subscription, start)
                        .orElseThrow(
                                () -> new Refusal(
                                        HttpStatus.TOO_MANY_REQUESTS,
                                        "This replica has no room for another stream (bandlot.events.streams), or your account has too many that"
                                                + " it does not read (bandlot.events.streams-per-account). Try again, or poll the list.")));
        // Without this header, nginx holds the events back until its buffer is full.
        response.setHeader("X-Accel-Buffering", "no");
        return emitter;
    }

    private long position(String field, String text) {
        if (text.equals("now")) {
            return feed.latest();
        }
        if (!text.matches("\\d{1,18}")) {
            throw new InvalidInputException(field, "must be an event's id, 0 or now");
        }
        return feed.requireKnown(Long.parseLong(text));
    }

    private record Frames(ResponseBodyEmitter emitter) implements Subscription.Outlet {

        @Override
        public void send(List<EventView> events, long position) throws IOException {
            StringBuilder frames = new StringBuilder(events.isEmpty() ? ": heartbeat\nid: " + position + "\n\n" : "");
            for (EventView event : events) {
                frames.append("id: " + event.id() + "\nevent: " + Names.of(event.type()) + "\ndata: "
                        + StrictJson.toText(event) + "\n\n");
            }
            // Given a set, the emitter writes the bytes unchanged and flushes once.
            emitter.send(Set.of(new ResponseBodyEmitter.DataWithMediaType(
                    frames.toString().getBytes(UTF_8), MediaType.TEXT_EVENT_STREAM)));
        }

        @Override
        public void end() {
            emitter.complete();
        }
    }
}
