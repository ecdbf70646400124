package dev.bandlot.trading.upload;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.bids.BidCsv;
import dev.bandlot.formats.sites.SiteFiles;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.platform.web.Role;
import dev.bandlot.trading.bidding.Bidding;
import dev.bandlot.trading.bidding.PlacedBids;
import dev.bandlot.trading.bidding.StandingBidding;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteCount;
import dev.bandlot.trading.market.SiteRegistry;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.market.UploadMode;
import dev.bandlot.trading.round.Rounds;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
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
    static final String SITES = "/markets/{market}/sites";
    static final String BIDS = "/rounds/{round}/bids";
    static final String STANDING_BIDS = "/markets/{market}/standing-bids";

    private static final String TSV = "text/tab-separated-values";

    /** What browsers on Windows call a CSV file. */
    private static final String EXCEL = "application/vnd.ms-excel";

    private static final Map<String, SiteFormat> FORMATS =
            Map.of(CSV, SiteFormat.CSV, TSV, SiteFormat.CSV, EXCEL, SiteFormat.CSV, GEOJSON, SiteFormat.GEOJSON);

    enum SiteFormat {
        CSV,
        GEOJSON,
        CBRS
    }

    private final Markets markets;
    private final Rounds rounds;
    private final Sites sites;
    private final SiteRegistry registry;
    private final Bidding bidding;
    private final StandingBidding standing;

    UploadController(
            Markets markets,
            Rounds rounds,
            Sites sites,
            SiteRegistry registry,
            Bidding bidding,
            StandingBidding standing) {
        this.standing = standing;
        this.markets = markets;
        this.rounds = rounds;
        this.sites = sites;
        this.registry = registry;
        this.bidding = bidding;
    }

    /** CBRS records are plain JSON, which without a format goes to the route for an array of sites. */
    @PostMapping(path = SITES, params = "format", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    ResponseEntity<SiteCount> uploadSitesAsJson(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam SiteFormat format,
            @RequestParam(defaultValue = "add") UploadMode mode,
            @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request) {
        return uploadSites(caller, market, format, mode, dryRun, request);
    }

    @PostMapping(SITES)
    @Allowed(Role.BROKER)
    ResponseEntity<SiteCount> uploadSites(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable SiteFormat format,
            @RequestParam(defaultValue = "add") UploadMode mode,
            @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request) {
        Rules rules = markets.require(market).rules();
        Upload upload = new Upload(request);
        String owner = caller.accountId().toString();
        Imported<Site> file = switch (formatOf(upload, format)) {
            case CSV -> SiteFiles.readCsv(upload.bytes(), upload.csvOptions(), rules, owner);
            case GEOJSON -> SiteFiles.readGeoJson(upload.bytes(), upload.options(), rules, owner);
            case CBRS -> SiteFiles.readCbrs(upload.bytes(), upload.options(), rules);
        };
        SiteCount registered =
                Upload.withPlacesOf(file, () -> registry.register(caller, market, file.items(), mode, dryRun));
        return ResponseEntity.status(dryRun || mode != UploadMode.ADD ? HttpStatus.OK : HttpStatus.CREATED)
                .body(registered.withNotes(file.notes()));
    }

    @PostMapping(
            path = BIDS,
            consumes = {CSV, TSV, EXCEL})
    @Allowed(Role.BROKER)
    PlacedBids uploadBids(
            Caller caller,
            @PathVariable UUID round,
            @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request) {
        Imported<Bid> file = readBids(caller, rounds.marketOf(round), new Upload(request));
        PlacedBids placed = Upload.withPlacesOf(file, () -> bidding.placeAll(caller, round, file.items(), dryRun));
        return new PlacedBids(placed.count(), placed.receipts(), file.notes());
    }

    @PostMapping(
            path = STANDING_BIDS,
            consumes = {CSV, TSV, EXCEL})
    @Allowed(Role.BROKER)
    SiteCount uploadStandingBids(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable Boolean scheduledOnly,
            @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request) {
        Imported<Bid> file = readBids(caller, market, new Upload(request));
        return Upload.withPlacesOf(file, () -> standing.placeAll(caller, market, file.items(), scheduledOnly, dryRun))
                .withNotes(file.notes());
    }

    private Imported<Bid> readBids(Caller caller, UUID market, Upload upload) {
        return BidCsv.read(
                upload.bytes(),
                upload.csvOptions(),
                markets.require(market).rules(),
                names -> sites.findOwn(market, caller.accountId(), names).stream()
                        .collect(Collectors.toMap(RegisteredSite::name, RegisteredSite::latest)));
    }

    private static SiteFormat formatOf(Upload upload, @Nullable SiteFormat named) {
        String type = upload.type().getType() + "/" + upload.type().getSubtype();
        SiteFormat format = named == null ? FORMATS.get(type) : named;
        if (format == null || type.equals(MediaType.APPLICATION_FORM_URLENCODED_VALUE)) {
            throw new Refusal(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Send sites with the Content-Type application/json, text/csv or application/geo+json;"
                            + " or as application/octet-stream with ?format=csv, geojson or cbrs.");
        }
        return format;
    }
}
