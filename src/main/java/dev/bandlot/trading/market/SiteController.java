package dev.bandlot.trading.market;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Page;
import dev.bandlot.platform.web.Paging;
import dev.bandlot.platform.web.Role;
import dev.bandlot.trading.market.SiteRegistry.Decision;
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

    /**
     * @param site the definition in force or, until the first approval, the proposed one
     * @param proposal a change that awaits approval
     */
    record RegisteredSiteView(
            @JsonUnwrapped Site site,
            UUID brokerId,
            int revision,
            boolean approved,
            @Nullable Site proposal) {

        static RegisteredSiteView of(RegisteredSite site) {
            return site.definition() == null
                    ? new RegisteredSiteView(site.latest(), site.brokerId(), site.revision(), false, null)
                    : new RegisteredSiteView(
                            site.definition(), site.brokerId(), site.revision(), true, site.proposal());
        }
    }

    private final Markets markets;
    private final Sites sites;
    private final SiteRegistry registry;

    SiteController(Markets markets, Sites sites, SiteRegistry registry) {
        this.markets = markets;
        this.sites = sites;
        this.registry = registry;
    }

    @PostMapping(path = "/sites", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Operation(summary = "Register sites, all or nothing")
    @ApiResponse(responseCode = "201", description = "Registered", useReturnTypeSchema = true)
    @ApiResponse(responseCode = "200", description = "The dry run passed", useReturnTypeSchema = true)
    ResponseEntity<SiteCount> registerSites(
            Caller caller,
            @PathVariable UUID market,
            @RequestBody List<Site> added,
            @RequestParam(defaultValue = "false") boolean dryRun) {
        registry.register(caller, market, added, dryRun);
        return ResponseEntity.status(dryRun ? HttpStatus.OK : HttpStatus.CREATED)
                .body(new SiteCount(added.size()));
    }

    @GetMapping("/sites")
    @Allowed
    @Operation(summary = "List a market's sites", description = "pending=true keeps those that await approval.")
    Page<RegisteredSiteView> listSites(
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable UUID broker,
            @RequestParam(defaultValue = "false") boolean pending,
            Paging paging) {
        markets.requireExists(market);
        return paging.page(sites.page(market, broker, pending, paging), RegisteredSite::key, RegisteredSiteView::of);
    }

    @GetMapping("/sites/{site}")
    @Allowed
    @Operation(summary = "Show a site")
    RegisteredSiteView getSite(@PathVariable UUID market, @PathVariable String site) {
        markets.requireExists(market);
        return RegisteredSiteView.of(sites.require(market, site));
    }

    @PutMapping(path = "/sites/{site}", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Operation(
            summary = "Replace the definition of one of your sites",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content = @Content(schema = @Schema(implementation = Site.class))))
    RegisteredSiteView changeSite(
            Caller caller, @PathVariable UUID market, @PathVariable String site, InputStream body) {
        return RegisteredSiteView.of(registry.change(caller, market, readSite(body, site)));
    }

    @DeleteMapping("/sites/{site}")
    @Allowed(Role.BROKER)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Retire one of your sites, and withdraw its bids")
    void retireSite(Caller caller, @PathVariable UUID market, @PathVariable String site) {
        registry.retire(caller, market, site);
    }

    @PostMapping(path = "/approvals", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Operation(summary = "Approve new or changed sites, all or nothing")
    SiteCount approveSites(Caller caller, @PathVariable UUID market, @RequestBody List<Decision> decisions) {
        registry.approve(caller, market, decisions);
        return new SiteCount(decisions.size());
    }

    @PostMapping(path = "/rejections", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Operation(summary = "Reject new or changed sites, all or nothing")
    SiteCount rejectSites(Caller caller, @PathVariable UUID market, @RequestBody List<Decision> decisions) {
        registry.reject(caller, market, decisions);
        return new SiteCount(decisions.size());
    }

    /** The id may be left out, and what a GET adds to a site may be left in. */
    private static Site readSite(InputStream body, String id) {
        JsonNode tree = StrictJson.readTree(body);
        if (tree instanceof ObjectNode fields) {
            fields.remove(List.of("brokerId", "revision", "approved", "proposal"));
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
