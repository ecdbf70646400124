package dev.bandlot.platform.limits;

import dev.bandlot.platform.web.Refusal;
import io.github.bucket4j.Bucket;
import jakarta.servlet.http.HttpServletRequest;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/** The token buckets of the routes that need no key: one for each client address, and one for all of them together. */
@Component
public class PublicAllowance {

    /** Sending this much takes about as long as answering one small request. */
    private static final int BYTES_PER_REQUEST = 256 * 1024;

    /** An address that is forgotten starts afresh, and the bucket of all still holds it. */
    private static final int MOST_ADDRESSES = 20_000;

    private static final Pattern IPV6 = Pattern.compile("\\p{XDigit}*:[\\p{XDigit}:.]+");
    private static final int IPV6_NETWORK_BYTES = 8;

    private final PublicSettings settings;
    private final Bucket ofAll;
    private final ConcurrentLruCache<String, Bucket> ofAddress;

    PublicAllowance(PublicSettings settings) {
        this.settings = settings;
        this.ofAll =
                DailyAllowance.bucket(settings.requestBurst(), settings.requestsPerSecond(), Duration.ofSeconds(1));
        this.ofAddress = new ConcurrentLruCache<>(
                MOST_ADDRESSES,
                unused -> DailyAllowance.bucket(
                        settings.addressRequestBurst(), settings.addressRequestsPerSecond(), Duration.ofSeconds(1)));
    }

    /** Spends what every request costs, or refuses it. */
    void admit(HttpServletRequest request) {
        spend(request, 1, 1);
    }

    /**
     * Call it before sending a large answer. It may overdraw the buckets, so that a file of any size can be had, and it refuses
     * the request while they are overdrawn.
     */
    public void spendBytes(HttpServletRequest request, long bytes) {
        if (bytes >= BYTES_PER_REQUEST) {
            spend(request, bytes / BYTES_PER_REQUEST, 0);
        }
    }

    /** A refused request spends nothing, so one address cannot use up the bucket of all. */
    private synchronized void spend(HttpServletRequest request, long tokens, long needed) {
        Bucket own = ofAddress.get(clientOf(request));
        if (own.getAvailableTokens() < needed) {
            throw tooFast("Your address reads", settings.addressRequestsPerSecond());
        }
        if (ofAll.getAvailableTokens() < needed) {
            throw tooFast("Its visitors together read", settings.requestsPerSecond());
        }
        own.consumeIgnoringRateLimits(tokens);
        ofAll.consumeIgnoringRateLimits(tokens);
    }

    /** The address that Tomcat has taken from a trusted proxy or the socket. Of IPv6 it is the /64, which one subscriber has whole. */
    static String clientOf(HttpServletRequest request) {
        String address = request.getRemoteAddr();
        if (!IPV6.matcher(address).matches()) {
            return address.substring(0, Math.min(address.length(), 64));
        }
        try {
            // In brackets it is only parsed, and never looked up.
            InetAddress parsed = InetAddress.getByName("[" + address + "]");
            return parsed instanceof Inet6Address
                    ? HexFormat.of().formatHex(parsed.getAddress(), 0, IPV6_NETWORK_BYTES)
                    : parsed.getHostAddress();
        } catch (UnknownHostException malformed) {
            return "malformed";
        }
    }

    private static Refusal tooFast(String who, int perSecond) {
        return new Refusal(
                HttpStatus.TOO_MANY_REQUESTS,
                who + " the public register too quickly; the limit is " + perSecond + " requests a second, and each "
                        + BYTES_PER_REQUEST / 1024 + " KiB of an answer counts as one.");
    }
}
