package dev.bandlot.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.sites.SiteFiles;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.zones.FrequencyRange;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.formats.zones.ZoneFiles;
import dev.bandlot.interference.Disk;
import dev.bandlot.testing.SampleFiles;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads files as a market of fifteen channels of 10 MHz from 3550 MHz would. */
public final class Imports {
    public static final Rules DISKS =
            AuctionJson.rulesWithDefaults(IntStream.rangeClosed(1, 15).boxed().toList(), new Disk(), null, null, null);
    public static final Rules SINR = DISKS.withInterference(StrictJson.read(
            "{\"model\": \"sinr\", \"pathLossExponent\": 3.5, \"thresholdDb\": 6, \"noiseDbm\": -130, \"lossAtOneMeterDb\": 40, \"power\": \"fixed\"}",
            Interference.class));

    private static final Map<Integer, FrequencyRange> PLAN = DISKS.channels().stream()
            .collect(Collectors.toMap(
                    channel -> channel,
                    channel -> new FrequencyRange(
                            (3540L + 10 * channel) * 1_000_000, (3550L + 10 * channel) * 1_000_000)));

    private Imports() {}

    /** @param file its bytes, or its text with {@code ⏎} for a line's end, or the name of a sample */
    public static Imported<Site> sites(Object file, String query) {
        return sites(file, query, DISKS);
    }

    public static Imported<Site> sites(Object file, String query, Rules rules) {
        return SiteFiles.read(bytes(file), SampleFiles.options(query), rules, "broker");
    }

    public static Imported<Zone> zones(Object file, String query) {
        return ZoneFiles.read(bytes(file), SampleFiles.options(query), DISKS, PLAN);
    }

    public static Site mast(String id, double lat, double lon, double range) {
        return Site.transmitter(id, new Position.Geographic(lat, lon), range);
    }

    /** Within about a decimetre. */
    public static void assertAt(Position position, double lat, double lon) {
        assertThat(((Position.Geographic) position).lat()).isCloseTo(lat, within(1e-6));
        assertThat(((Position.Geographic) position).lon()).isCloseTo(lon, within(1e-6));
    }

    static byte[] bytes(Object file) {
        if (file instanceof String text) {
            return text.matches("[-a-z0-9]+\\.[a-z]+")
                    ? SampleFiles.sample(text)
                    : text.replace('⏎', '\n').getBytes(UTF_8);
        }
        return (byte[]) file;
    }
}
