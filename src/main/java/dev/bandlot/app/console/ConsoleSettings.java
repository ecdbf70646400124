package dev.bandlot.app.console;

import dev.bandlot.platform.database.CannotStartException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * @param tileUrl of the map's background, as in {@code https://tiles.example.org/{z}/{x}/{y}.png}; empty for none
 * @param tileAttribution plain text, shown on the map
 */
@ConfigurationProperties("bandlot.console")
record ConsoleSettings(
        @DefaultValue("") String tileUrl, @DefaultValue("") String tileAttribution) {

    /** Narrow, since the origin goes into the page's policy. */
    private static final Pattern TILE_URL =
            Pattern.compile("(https?://(?:\\{s}\\.)?[A-Za-z0-9.-]+(?::\\d{1,5})?)/(?:[^\\s{}]|\\{[xyz]})*+");

    ConsoleSettings {
        tileUrl = tileUrl.strip();
        if (!tileUrl.isEmpty()
                && !(TILE_URL.matcher(tileUrl).matches()
                        && Stream.of("{z}", "{x}", "{y}").allMatch(tileUrl::contains))) {
            throw new CannotStartException(
                    "bandlot.console.tile-url is not an http or https URL with {z}, {x} and {y} after its host.",
                    "Write it as in https://tiles.example.org/{z}/{x}/{y}.png, or leave it out.");
        }
    }

    /** {@code {s}} stands for the subdomains a, b and c. */
    List<String> tileOrigins() {
        Matcher parts = TILE_URL.matcher(tileUrl);
        return !parts.matches()
                ? List.of()
                : Stream.of("a", "b", "c")
                        .map(subdomain -> parts.group(1).replace("{s}", subdomain))
                        .distinct()
                        .toList();
    }
}
