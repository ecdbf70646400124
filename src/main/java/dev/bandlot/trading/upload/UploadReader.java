package dev.bandlot.trading.upload;

import static org.springframework.http.MediaType.APPLICATION_OCTET_STREAM_VALUE;
import static org.springframework.http.MediaType.TEXT_PLAIN_VALUE;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.bids.BidFiles;
import dev.bandlot.formats.sites.ContourSource;
import dev.bandlot.formats.sites.SiteFiles;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.UserFile;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.Rounds;
import java.util.Currency;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Reads a broker's file under its market's rules. */
@Component
class UploadReader {

    /**
     * The content types under which a file may be read as CSV. Unlike the other formats, CSV cannot be recognised from
     * its content.
     */
    private static final Set<String> VAGUE_TYPES = Set.of(
            UploadController.CSV,
            UploadController.TSV,
            UploadController.EXCEL,
            UploadController.GEOJSON,
            UploadController.XLSX,
            UploadController.KML,
            UploadController.ZIP,
            UploadController.GZIP,
            UploadController.WINDOWS_ZIP,
            TEXT_PLAIN_VALUE,
            APPLICATION_OCTET_STREAM_VALUE);

    private final Markets markets;
    private final Sites sites;
    private final Rounds rounds;
    private final RoundDocuments documents;
    private final DatabaseClock clock;

    UploadReader(Markets markets, Sites sites, Rounds rounds, RoundDocuments documents, DatabaseClock clock) {
        this.clock = clock;
        this.markets = markets;
        this.sites = sites;
        this.rounds = rounds;
        this.documents = documents;
    }

    Imported<Site> readSites(Caller caller, UUID market, Upload upload) {
        Market found = markets.require(market);
        byte[] content = upload.bytes();
        requireReadableType(upload, content);
        return SiteFiles.read(
                content,
                upload.options(),
                found.rules(),
                found.contourBasis() == null ? ContourSource.FILE : ContourSource.PROPAGATION,
                caller.accountId().toString(),
                clock.now());
    }

    Imported<Bid> readBids(Caller caller, UUID market, Upload upload) {
        Market found = markets.require(market);
        return readBids(caller, found, found.rules(), found.currency(), upload);
    }

    /** Under the rules that the round opened with, and in its currency. Either may not be its market's any more. */
    Imported<Bid> readBidsForRound(Caller caller, UUID round, Upload upload) {
        Round sale = rounds.require(round);
        Market found = markets.require(sale.marketId());
        return readBids(
                caller,
                found,
                documents.find(round, RoundDocuments.RULES).orElseGet(found::rules),
                sale.currencyGiven(found.currency()),
                upload);
    }

    private Imported<Bid> readBids(
            Caller caller, Market market, Rules rules, Optional<Currency> currency, Upload upload) {
        return BidFiles.read(
                upload.bytes(),
                upload.options(),
                rules,
                currency.orElse(null),
                names -> sites.findOwn(market.id(), caller.accountId(), names).stream()
                        .collect(Collectors.toMap(RegisteredSite::name, RegisteredSite::latest)));
    }

    private static void requireReadableType(Upload upload, byte[] content) {
        String type = upload.type().getType() + "/" + upload.type().getSubtype();
        Map<String, String> options = upload.options();
        if (type.equals(MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                || upload.type().getType().equals("multipart")
                || !(VAGUE_TYPES.contains(type)
                        || options.containsKey("format")
                        || UserFile.open(content, options).format() != FileFormat.CSV)) {
            throw new Refusal(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Send an array of sites as application/json, and a file as the whole body: as text/csv,"
                            + " application/geo+json or, for any format, application/octet-stream.");
        }
    }
}
