package dev.bandlot.platform.limits;

import dev.bandlot.platform.web.Api;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/**
 * A class of requests, of which an account may have only a few at work at once. That bounds its use of pooled
 * connections, locks, heap and processors on every route. The lanes are separate so that an account's downloads and
 * uploads do not hold up its own bids.
 */
enum Lane {
    /** Many may run, since one key's concurrent bids share a connection and a commit. */
    BID(32, "single bids"),
    /** Reads whose cost grows with the size of a market or a round. */
    HEAVY_READ(2, "heavy reads"),
    /** Changes to a market, and all requests with a large or packed body. */
    HEAVY_WRITE(2, "uploads and changes to markets"),
    ORDINARY(4, "ordinary requests");

    /** A filter picks the lane before Spring has picked the route, so routes are known here by their paths. */
    static final List<PathPattern> HEAVY_READS = Stream.of(
                    "/markets",
                    "/markets/{market}",
                    "/markets/{market}/{map}.geojson",
                    "/markets/{market}/sites",
                    "/markets/{market}/covered-leases",
                    "/markets/{market}/lease-conflicts",
                    "/markets/{market}/grants",
                    "/rounds/{round}/sites",
                    "/audit-log/latest",
                    "/markets/{market}/sites/{site}/neighbours",
                    "/markets/{market}/sites/{site}/channels",
                    "/markets/{market}/non-compliant-sites",
                    "/markets/{market}/standing-bids",
                    "/markets/{market}/zones",
                    "/markets/{market}/contours",
                    "/rounds/{round}/propagation",
                    "/markets/{market}/lots/**",
                    "/markets/{market}/reserves",
                    "/markets/{market}/lot-reserves",
                    "/markets/{market}/reports",
                    "/rounds/{round}/{map}.geojson",
                    "/rounds/{round}/rules",
                    "/rounds/{round}/zones",
                    "/rounds/{round}/reserves",
                    "/rounds/{round}/lot-reserves",
                    "/rounds/{round}/bids",
                    "/rounds/{round}/receipts",
                    "/rounds/{round}/bids/{site}/proof",
                    "/rounds/{round}/grants",
                    "/rounds/{round}/statement",
                    "/rounds/{round}/auction",
                    "/rounds/{round}/outcome",
                    "/rounds/{round}/audit-export",
                    "/rounds/{round}/verification",
                    "/rounds/{round}/comparison",
                    "/rounds/{round}/protection",
                    "/rounds/{round}/report/**",
                    "/rounds/{round}/awards.csv",
                    "/awards.csv",
                    "/leases/{lease}/certificate",
                    "/accounts/{account}/ledger.csv",
                    "/ledger.csv",
                    "/statements")
            .map(Lane::route)
            .toList();

    private static final List<PathPattern> OF_A_LEASE = List.of(route("/leases/**"), route("/transfers/**"));
    private static final PathPattern SINGLE_BID = route("/rounds/{round}/bids/{site}");
    private static final PathPattern IN_A_MARKET = route("/markets/{market}/**");

    private final int atOnce;
    private final String contents;

    Lane(int atOnce, String contents) {
        this.atOnce = atOnce;
        this.contents = contents;
    }

    int atOnce() {
        return atOnce;
    }

    /** What it carries, for a refusal's message. */
    String contents() {
        return contents;
    }

    static Lane of(String method, PathContainer path, boolean largeBody) {
        boolean changesLease = !isRead(method) && OF_A_LEASE.stream().anyMatch(route -> route.matches(path));
        if (largeBody || changesLease || marketChangedBy(method, path).isPresent()) {
            return HEAVY_WRITE;
        }
        if (isRead(method)) {
            return HEAVY_READS.stream().anyMatch(route -> route.matches(path)) ? HEAVY_READ : ORDINARY;
        }
        return method.equals("PUT") && SINGLE_BID.matches(path) ? BID : ORDINARY;
    }

    /** The id of the market whose lock the request may wait for. */
    static Optional<String> marketChangedBy(String method, PathContainer path) {
        return Optional.ofNullable(isRead(method) ? null : IN_A_MARKET.matchAndExtract(path))
                .map(match -> match.getUriVariables().get("market"))
                .map(id -> id.toLowerCase(Locale.ROOT));
    }

    static boolean isRead(String method) {
        return method.equals("GET") || method.equals("HEAD");
    }

    static PathPattern route(String path) {
        return PathPatternParser.defaultInstance.parse(Api.V1 + path);
    }
}
