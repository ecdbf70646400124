package dev.bandlot.platform.limits;

import dev.bandlot.platform.web.Refusal;
import dev.bandlot.platform.web.RequestCaller;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Shares the server's threads among its clients. A thread is held for as long as its client takes to send a body or to
 * read an answer. A client is an account or, without a valid key, an address. The two kinds have separate threads,
 * since anyone can have many addresses. A twentieth of the threads is left over for checking keys and for refusing.
 */
@Component
class RequestThreads {
    private static final String PLACE = Place.class.getName();

    private record Place(SharedCapacity threads, Object client) {}

    private final int total;
    private final SharedCapacity ofAccounts;
    private final SharedCapacity ofAddresses;

    /** The default is five times Tomcat's, since a request also holds a thread while it waits for its turn. */
    RequestThreads(@Value("${server.tomcat.threads.max:1000}") int total) {
        this.total = total;
        this.ofAccounts = SharedCapacity.byHalves(Math.max(1, total * 3L / 4));
        this.ofAddresses = SharedCapacity.byHalves(Math.max(1, total / 5));
    }

    int total() {
        return total;
    }

    /** Counts the request's thread against its client until {@link #release}, or refuses the request. */
    void require(HttpServletRequest request) {
        if (!tryHold(request)) {
            Place wanted = placeFor(request);
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "Too many of your requests are open; your limit on open requests is "
                            + wanted.threads().shareOf(wanted.client()) + " just now. Let some of them finish.");
        }
    }

    /** Whether the request's thread counts against its client, from now on or already. */
    boolean tryHold(HttpServletRequest request) {
        if (request.getAttribute(PLACE) == null) {
            Place place = placeFor(request);
            if (!place.threads().tryTake(place.client(), 1)) {
                return false;
            }
            request.setAttribute(PLACE, place);
        }
        return true;
    }

    void release(HttpServletRequest request) {
        if (request.getAttribute(PLACE) instanceof Place place) {
            request.removeAttribute(PLACE);
            place.threads().giveBack(place.client(), 1);
        }
    }

    private Place placeFor(HttpServletRequest request) {
        return RequestCaller.of(request)
                .map(caller -> new Place(ofAccounts, caller.accountId()))
                .orElseGet(() -> new Place(ofAddresses, request.getRemoteAddr()));
    }
}
