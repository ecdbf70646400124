package dev.bandlot.reporting.feed;

import dev.bandlot.platform.database.CannotStartException;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * @param streams the most on one replica
 * @param streamsPerAccount the most of those that one account has
 * @param heartbeat the longest that a stream is silent, and that its key goes unchecked
 */
@ConfigurationProperties("bandlot.events")
record StreamSettings(
        @DefaultValue("1000") int streams,
        @DefaultValue("16") int streamsPerAccount,
        @DefaultValue("10s") Duration heartbeat) {

    StreamSettings {
        if (streams < 1 || streamsPerAccount < 1 || heartbeat.toMillis() < 1) {
            throw new CannotStartException(
                    "A setting under bandlot.events is not above 0.", "Raise it, or leave it out to get the default.");
        }
    }
}
