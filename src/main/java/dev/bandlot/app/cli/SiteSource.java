package dev.bandlot.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.json.Gzip;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.sites.ContourSource;
import dev.bandlot.formats.sites.SiteFiles;
import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.interference.Contours;
import dev.bandlot.verification.AuditExport;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sites of any file that holds some: an audit export, an auction file, a JSON list as the API takes it, or an upload.
 *
 * @param auction the one that they came in, if any
 * @param notes how an upload was understood
 */
record SiteSource(List<Site> sites, @Nullable Auction auction, List<String> notes) {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final Pattern EXPORT = Pattern.compile("\\{.*\"(closing|commitment|publication)\":");
    private static final Pattern AUCTION =
            Pattern.compile("\\{(?!.*\"features\":).*\"(interference|transmitters|bids)\":");
    private static final Pattern SITE_LIST = Pattern.compile("\\[.*\"transmitters\":");

    /** @param options an upload's; any at all make the file one */
    static SiteSource read(InputStream packed, Map<String, String> options) {
        try {
            InputStream source = new BufferedInputStream(Gzip.unpackIfPacked(packed));
            source.mark(SAMPLE_BYTES);
            // Visible ASCII alone skips byte-order marks and the zero bytes of UTF-16.
            String start = new String(source.readNBytes(SAMPLE_BYTES), ISO_8859_1).replaceAll("[^!-~]", "");
            source.reset();
            return read(source, options.isEmpty() ? start : "", options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static SiteSource read(InputStream source, String start, Map<String, String> options) {
        if (EXPORT.matcher(start).lookingAt()) {
            return of(StrictJson.read(source, AuditExport.class).auction());
        } else if (AUCTION.matcher(start).lookingAt()) {
            return of(StrictJson.read(source, Auction.class));
        } else if (SITE_LIST.matcher(start).lookingAt()) {
            return new SiteSource(StrictJson.readList(source, Site.class), null, List.of());
        }
        List<Integer> channels =
                IntStream.rangeClosed(1, Limits.CHANNELS).boxed().toList();
        Imported<Site> upload = SiteFiles.read(
                Archive.bytesOf(source),
                options,
                AuctionJson.rulesWithDefaults(channels, new Contours(), null, null, null),
                ContourSource.PROPAGATION,
                "");
        return new SiteSource(upload.items(), null, upload.notes());
    }

    private static SiteSource of(Auction auction) {
        return new SiteSource(auction.sites(), auction, List.of());
    }

    /** The sites that hold a lease, and so keep the contours that it was sold with. */
    Set<String> incumbents() {
        return auction == null
                ? Set.of()
                : auction.incumbents().stream().map(Incumbent::site).collect(Collectors.toSet());
    }

    /** The auction with these sites in place of its own, or else the sites alone. */
    Object with(List<Site> others) {
        return auction == null
                ? others
                : new Auction(auction.seed(), auction.rules(), others, auction.bids(), auction.incumbents());
    }
}
