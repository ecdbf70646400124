package dev.bandlot.trading.upload;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.sites.SiteTitles;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Understanding;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.SiteChanges;
import dev.bandlot.trading.market.SiteCount;
import dev.bandlot.trading.market.SiteRegistry;
import dev.bandlot.trading.market.UploadMode;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Answers with what a file holds, for its sender to look at before it stores any of it. */
@RestController
@RequestMapping(Api.V1 + "/markets/{market}")
class PreviewController {

    /** @param changes only where the sites would go over the broker's own */
    record SitePreview(
            List<Site> sites,
            List<String> notes,
            Understanding understood,
            @Nullable SiteChanges changes,
            @Nullable List<String> warnings) {}

    record BidPreview(List<Bid> bids, List<String> notes, Understanding understood) {}

    record TitlePreview(List<String> titles) {}

    private final UploadReader reader;
    private final SiteRegistry registry;
    private final Markets markets;

    PreviewController(UploadReader reader, SiteRegistry registry, Markets markets) {
        this.markets = markets;
        this.reader = reader;
        this.registry = registry;
    }

    @PostMapping(path = "/site-previews", consumes = Upload.NOT_A_FORM)
    @Allowed(Role.BROKER)
    @Tag(name = "Sites")
    @Operation(
            summary = "Show the sites that a file holds, and store nothing",
            description = "It takes the options of an upload of sites, and makes the same checks.")
    @RequestBody(
            required = true,
            content = {
                @Content(mediaType = UploadController.CSV, schema = @Schema(type = "string")),
                @Content(
                        mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                        schema = @Schema(type = "string", format = "binary"))
            })
    SitePreview previewSites(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(defaultValue = "add") UploadMode mode,
            HttpServletRequest request) {
        Imported<Site> file = reader.readSites(caller, market, new Upload(request));
        SiteCount tried = Upload.withPlacesOf(file, () -> registry.register(caller, market, file.items(), mode, true));
        return new SitePreview(file.items(), file.notes(), file.understood(), tried.changes(), tried.warnings());
    }

    @PostMapping(path = "/title-previews", consumes = Upload.NOT_A_FORM)
    @Allowed({Role.BROKER, Role.REGULATOR})
    @Tag(name = "Sites")
    @Operation(
            summary = "Show the titles of a table's columns, and store nothing",
            description = "For choosing columns in a file that is refused. It takes the options of any upload.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                            schema = @Schema(type = "string", format = "binary")))
    TitlePreview previewTitles(@PathVariable UUID market, HttpServletRequest request) {
        markets.requireExists(market);
        Upload upload = new Upload(request);
        return new TitlePreview(SiteTitles.read(upload.bytes(), upload.options()));
    }

    @PostMapping(path = "/bid-previews", consumes = Upload.NOT_A_FORM)
    @Allowed(Role.BROKER)
    @Tag(name = "Bids")
    @Operation(
            summary = "Show the bids that a file holds, and store nothing",
            description = "It takes the options of an upload of bids, and checks them against the market's rules.")
    @RequestBody(
            required = true,
            content = {
                @Content(mediaType = UploadController.CSV, schema = @Schema(type = "string")),
                @Content(
                        mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                        schema = @Schema(type = "string", format = "binary"))
            })
    BidPreview previewBids(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable Boolean scheduledOnly,
            HttpServletRequest request) {
        // It takes scheduledOnly so that an upload of standing bids can be tried with its own query.
        Imported<Bid> file = reader.readBids(caller, market, new Upload(request));
        return new BidPreview(file.items(), file.notes(), file.understood());
    }
}
