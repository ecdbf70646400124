package dev.bandlot.trading.contour;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Contours")
class ContourController {

    private final Rounds rounds;
    private final ContourRequests requests;
    private final ContourPreview preview;
    private final ContourBases bases;

    ContourController(Rounds rounds, ContourRequests requests, ContourPreview preview, ContourBases bases) {
        this.rounds = rounds;
        this.requests = requests;
        this.preview = preview;
        this.bases = bases;
    }

    @GetMapping("/markets/{market}/contours")
    @Allowed
    @Operation(summary = "Show how far the work on a market's contours has got")
    ContourRequests.ProgressView getContourProgress(@PathVariable UUID market) {
        return requests.progress(market);
    }

    @PostMapping(path = "/markets/{market}/contours/preview", consumes = APPLICATION_JSON_VALUE)
    @Allowed({Role.BROKER, Role.REGULATOR})
    @Operation(
            summary = "Work out the contours of a site or of one transmitter, and save nothing",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content = @Content(schema = @Schema(implementation = Site.class))))
    ContourPreview.PreviewView previewContours(Caller caller, @PathVariable UUID market, InputStream body) {
        return preview.of(caller, market, readSite(body));
    }

    @GetMapping("/rounds/{round}/propagation")
    @Allowed
    @Operation(summary = "Show the settings and the terrain that a published round's contours came from")
    RoundContours getRoundPropagation(@PathVariable UUID round) {
        return bases.ofRound(rounds.require(round).requirePublished().id())
                .orElseThrow(() -> new NotFoundException("The service worked out none of this round's contours."));
    }

    /** A site needs no id, and a transmitter by itself counts as a site of one. */
    private static Site readSite(InputStream body) {
        JsonNode tree = StrictJson.readTree(body);
        Problems problems = new Problems();
        if (tree instanceof ObjectNode fields && fields.has("transmitters")) {
            fields.putIfAbsent("id", fields.stringNode("preview"));
            Site site = StrictJson.bind(fields, Site.class, problems);
            problems.throwIfAny();
            return Objects.requireNonNull(site);
        }
        Transmitter transmitter = StrictJson.bind(tree, Transmitter.class, problems);
        problems.throwIfAny();
        return Site.of("preview", List.of(Objects.requireNonNull(transmitter)));
    }
}
