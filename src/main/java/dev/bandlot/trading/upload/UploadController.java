package dev.bandlot.trading.upload;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_OCTET_STREAM_VALUE;
import static org.springframework.http.MediaType.TEXT_PLAIN_VALUE;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.bidding.Bidding;
import dev.bandlot.trading.bidding.PlacedBids;
import dev.bandlot.trading.bidding.StandingBidding;
import dev.bandlot.trading.market.SiteCount;
import dev.bandlot.trading.market.SiteRegistry;
import dev.bandlot.trading.market.UploadMode;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Hidden from OpenAPI, which allows one operation for a path and method; {@link UploadDescription} adds to that one. */
@Hidden
@RestController
@RequestMapping(Api.V1)
class UploadController {
    static final String CSV = "text/csv";
    static final String GEOJSON = "application/geo+json";
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    static final String KML = "application/vnd.google-earth.kml+xml";
    static final String ZIP = "application/zip";
    static final String SITES = "/markets/{market}/sites";
    static final String BIDS = "/rounds/{round}/bids";
    static final String STANDING_BIDS = "/markets/{market}/standing-bids";

    static final String GZIP = "application/gzip";
    static final String WINDOWS_ZIP = "application/x-zip-compressed";
    static final String TSV = "text/tab-separated-values";

    /** What browsers on Windows call a CSV file. */
    static final String EXCEL = "application/vnd.ms-excel";

    private final UploadReader reader;
    private final SiteRegistry registry;
    private final Bidding bidding;
    private final StandingBidding standing;

    UploadController(UploadReader reader, SiteRegistry registry, Bidding bidding, StandingBidding standing) {

        this.standing = standing;
        this.reader = reader;
        this.registry = registry;
        this.bidding = bidding;
    }

    /** CBRS records and GeoJSON may come as plain JSON, which without a format goes to the route for an array of sites. */
    @PostMapping(path = SITES, params = "format", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    ResponseEntity<SiteCount> uploadSitesAsJson(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(defaultValue = "add") UploadMode mode,
            @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request) {
        return uploadSites(caller, market, mode, dryRun, request);
    }

    @PostMapping(SITES)
    @Allowed(Role.BROKER)
    ResponseEntity<SiteCount> uploadSites(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(defaultValue = "add") UploadMode mode,
            @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request) {
        Imported<Site> file = reader.readSites(caller, market, new Upload(request));
        SiteCount registered =
                Upload.withPlacesOf(file, () -> registry.register(caller, market, file.items(), mode, dryRun));
        return ResponseEntity.status(dryRun || mode != UploadMode.ADD ? HttpStatus.OK : HttpStatus.CREATED)
                .body(registered.withReadingOf(file));
    }

    @PostMapping(
            path = BIDS,
            consumes = {CSV, TSV, EXCEL, XLSX, ZIP, GZIP, WINDOWS_ZIP, TEXT_PLAIN_VALUE, APPLICATION_OCTET_STREAM_VALUE
            })
    @Allowed(Role.BROKER)
    PlacedBids uploadBids(
            Caller caller,
            @PathVariable UUID round,
            @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request) {
        Imported<Bid> file = reader.readBidsForRound(caller, round, new Upload(request));
        return Upload.withPlacesOf(file, () -> bidding.placeAll(caller, round, file.items(), dryRun))
                .withReadingOf(file);
    }

    @PostMapping(
            path = STANDING_BIDS,
            consumes = {CSV, TSV, EXCEL, XLSX, ZIP, GZIP, WINDOWS_ZIP, TEXT_PLAIN_VALUE, APPLICATION_OCTET_STREAM_VALUE
            })
    @Allowed(Role.BROKER)
    SiteCount uploadStandingBids(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable Boolean scheduledOnly,
            @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request) {
        Imported<Bid> file = reader.readBids(caller, market, new Upload(request));
        return Upload.withPlacesOf(file, () -> standing.placeAll(caller, market, file.items(), scheduledOnly, dryRun))
                .withReadingOf(file);
    }
}
