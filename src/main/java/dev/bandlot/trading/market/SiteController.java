package dev.bandlot.trading.market;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Reversible;
import dev.bandlot.trading.market.SiteOversight.Decision;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping(Api.V1 + "/markets/{market}")
@Tag(name = "Sites")
class SiteController {

    private final Markets markets;
    private final Sites sites;
    private final SiteRegistry registry;
    private final SiteOversight oversight;
    private final SiteVariations variations;

    SiteController(
            Markets markets, Sites sites, SiteRegistry registry, SiteOversight oversight, SiteVariations variations) {
        this.variations = variations;
        this.oversight = oversight;
        this.markets = markets;
        this.sites = sites;
        this.registry = registry;
    }

    @PostMapping(path = "/sites", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Reversible(unless = "mode=replace")
    @Operation(
            summary = "Register sites, all or nothing",
            description =
                    "mode=update also changes those that you have, and mode=replace retires those that you leave out; the answer then has the changes. idPrefix is put before each id. ")
    @ApiResponse(responseCode = "201", description = "Registered", useReturnTypeSchema = true)
    @ApiResponse(
            responseCode = "200",
            description = "The dry run passed, or your own sites were updated",
            useReturnTypeSchema = true)
    ResponseEntity<SiteCount> registerSites(
            Caller caller,
            @PathVariable UUID market,
            @RequestBody List<Site> added,
            @RequestParam(defaultValue = "add") UploadMode mode,
            @RequestParam(defaultValue = "") String idPrefix,
            @RequestParam(defaultValue = "false") boolean dryRun) {
        List<Site> named =
                added.stream().map(site -> site.withId(idPrefix + site.id())).toList();
        return ResponseEntity.status(dryRun || mode != UploadMode.ADD ? HttpStatus.OK : HttpStatus.CREATED)
                .body(registry.register(caller, market, named, mode, dryRun));
    }

    @GetMapping("/sites")
    @Allowed
    @Operation(
            summary = "List a market's sites",
            description =
                    "pending=true keeps those that await approval, and unready=true those whose contours are pending or refused.")
    Page<RegisteredSiteView> listSites(
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable UUID broker,
            @RequestParam(defaultValue = "false") boolean pending,
            @RequestParam(defaultValue = "false") boolean unready,
            Paging paging) {
        Market found = markets.require(market);
        return paging.page(
                sites.page(market, broker, pending, unready, paging),
                RegisteredSite::key,
                site -> RegisteredSiteView.of(site, found, new Warnings()));
    }

    @GetMapping("/sites/{site}")
    @Allowed
    @Operation(summary = "Show a site")
    RegisteredSiteView getSite(@PathVariable UUID market, @PathVariable String site) {
        Market found = markets.require(market);
        return RegisteredSiteView.of(sites.require(market, site), found, new Warnings());
    }

    @PutMapping(path = "/sites/{site}", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Reversible
    @Operation(
            summary = "Replace the definition of one of your sites",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content = @Content(schema = @Schema(implementation = Site.class))))
    RegisteredSiteView changeSite(
            Caller caller,
            @PathVariable UUID market,
            @PathVariable String site,
            InputStream body,
            Precondition expected) {
        return registry.change(caller, market, readSite(body, site), expected);
    }

    @PostMapping(path = "/sites/{site}/variations", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Operation(
            summary = "Vary one of your sites that holds a lease",
            description =
                    "It is refused if it would harm a lease or a zone, or break a cap. One that makes the site larger awaits the regulator's approval.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content = @Content(schema = @Schema(implementation = Site.class))))
    @ApiResponse(responseCode = "200", description = "Granted, or the dry run passed", useReturnTypeSchema = true)
    @ApiResponse(responseCode = "202", description = "It awaits approval", useReturnTypeSchema = true)
    ResponseEntity<SiteVariations.VariationView> varySite(
            Caller caller,
            @PathVariable UUID market,
            @PathVariable String site,
            InputStream body,
            Precondition expected,
            @RequestParam(defaultValue = "false") boolean dryRun) {
        SiteVariations.VariationView answer = variations.vary(caller, market, readSite(body, site), expected, dryRun);
        return ResponseEntity.status(
                        dryRun || answer.decision() == SiteVariations.Decision.GRANTED
                                ? HttpStatus.OK
                                : HttpStatus.ACCEPTED)
                .body(answer);
    }

    @DeleteMapping("/sites/{site}")
    @Allowed({Role.BROKER, Role.REGULATOR})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "Retire one of your sites, or as the regulator remove anyone's",
            description = "Its bids in open rounds go with it. The regulator gives a reason, and also ends its leases.")
    void retireSite(
            Caller caller,
            @PathVariable UUID market,
            @PathVariable String site,
            @RequestParam(required = false) @Nullable String reason) {
        if (caller.isRegulator()) {
            oversight.remove(caller, market, site, reason);
        } else {
            registry.retire(caller, market, site);
        }
    }

    @DeleteMapping("/sites")
    @Allowed(Role.REGULATOR)
    @Operation(summary = "Remove all of one broker's sites, with their bids and leases")
    SiteCount removeSites(
            Caller caller, @PathVariable UUID market, @RequestParam UUID broker, @RequestParam String reason) {
        int count = oversight.removeAllOf(caller, market, broker, reason);
        return new SiteCount(
                count, null, null, count > 0 ? null : List.of("No broker of this id has a site in this market."));
    }

    @PostMapping(path = "/approvals", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Operation(summary = "Approve new or changed sites, all or nothing")
    SiteCount approveSites(Caller caller, @PathVariable UUID market, @RequestBody List<Decision> decisions) {
        oversight.approve(caller, market, decisions);
        return new SiteCount(decisions.size());
    }

    @PostMapping(path = "/rejections", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Operation(summary = "Reject new or changed sites, all or nothing")
    SiteCount rejectSites(Caller caller, @PathVariable UUID market, @RequestBody List<Decision> decisions) {
        oversight.reject(caller, market, decisions);
        return new SiteCount(decisions.size());
    }

    /** The id may be left out, and what a GET adds to a site may be left in. */
    private static Site readSite(InputStream body, String id) {
        JsonNode tree = StrictJson.readTree(body);
        if (tree instanceof ObjectNode fields) {
            fields.remove(List.of("brokerId", "revision", "approved", "proposal", "contours", "warnings"));
            fields.putIfAbsent("id", fields.stringNode(id));
        }
        Problems problems = new Problems();
        Site site = StrictJson.bind(tree, Site.class, problems);
        if (site != null && !site.id().equals(id)) {
            problems.add("id", "must be the id in the URL, or left out; a site cannot be renamed");
        }
        problems.throwIfAny();
        return Objects.requireNonNull(site);
    }
}
