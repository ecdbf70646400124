package dev.bandlot.reporting.protection;

import dev.bandlot.auction.Area;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.propagation.AggregateInterference;
import dev.bandlot.propagation.ContourPoint;
import dev.bandlot.reporting.map.FeatureWriter;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Reports")
class ProtectionController {
    private static final String DEFAULT_THRESHOLD = "-80";
    private static final String DEFAULT_WAIT = "10";
    private static final String TERMS =
            "A broker gets its own sites' points. If the levels are not worked out within waitSeconds, the answer is 202; ask again.";

    private final ProtectionReports reports;

    /** @param progress the share of the work that is done */
    record ProtectionProgress(double progress) {}

    /** What {@link FeatureWriter} streams, for OpenAPI. */
    record ProtectionCollection(String type, List<ProtectionFeature> features) {}

    record ProtectionFeature(String type, Area geometry, ProtectionProperties properties) {
        static ProtectionFeature of(ContourPoint point, double thresholdDbm) {
            return new ProtectionFeature(
                    "Feature",
                    new Area.Point(point.position()),
                    new ProtectionProperties(
                            point.site(),
                            point.channel(),
                            point.levelDbm(),
                            point.exceeds(thresholdDbm),
                            point.strongest().isEmpty()
                                    ? null
                                    : point.strongest().get(0).site()));
        }
    }

    /** @param strongest the rival site that sends most */
    record ProtectionProperties(
            String site,
            int channel,
            @Nullable Double levelDbm,
            boolean over,
            @Nullable String strongest) {}

    ProtectionController(ProtectionReports reports) {
        this.reports = reports;
    }

    @GetMapping("/rounds/{round}/protection")
    @Allowed({Role.REGULATOR, Role.AUDITOR, Role.BROKER})
    @Operation(
            summary = "Sum the rivals' signals on the service contours of a published round's winners",
            description = TERMS)
    @ApiResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = ProtectionReport.class)))
    @ApiResponse(
            responseCode = "202",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = ProtectionProgress.class)))
    ResponseEntity<?> getProtectionReport(
            Caller caller,
            @PathVariable UUID round,
            @RequestParam(defaultValue = DEFAULT_THRESHOLD) double thresholdDbm,
            @RequestParam(defaultValue = "20") int limit,
            @RequestParam(defaultValue = DEFAULT_WAIT) int waitSeconds) {
        ProtectionReports.Answer answer = reports.of(caller, round, thresholdDbm, limit, waitSeconds);
        return answer.report() == null ? notYet(answer) : ResponseEntity.ok(answer.report());
    }

    /** Returns null once it has written the map itself. */
    @GetMapping("/rounds/{round}/protection.geojson")
    @Allowed({Role.REGULATOR, Role.AUDITOR, Role.BROKER})
    @Operation(summary = "Download the points of a round's protection report, the worst first", description = TERMS)
    @ApiResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = FeatureWriter.GEOJSON,
                            schema = @Schema(implementation = ProtectionCollection.class)))
    @ApiResponse(
            responseCode = "202",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = ProtectionProgress.class)))
    @Nullable
    ResponseEntity<?> getProtectionMap(
            Caller caller,
            @PathVariable UUID round,
            @RequestParam(defaultValue = DEFAULT_THRESHOLD) double thresholdDbm,
            @RequestParam(defaultValue = "" + AggregateInterference.MOST_POINTS) int limit,
            @RequestParam(defaultValue = DEFAULT_WAIT) int waitSeconds,
            HttpServletResponse response)
            throws IOException {
        ProtectionReports.Answer answer = reports.of(caller, round, thresholdDbm, limit, waitSeconds);
        ProtectionReport report = answer.report();
        if (report == null) {
            return notYet(answer);
        }
        FeatureWriter.send(
                response,
                features -> report.worst().forEach(point -> features.add(ProtectionFeature.of(point, thresholdDbm))));
        return null;
    }

    private static ResponseEntity<ProtectionProgress> notYet(ProtectionReports.Answer answer) {
        return ResponseEntity.accepted()
                .header(HttpHeaders.RETRY_AFTER, "1")
                .contentType(MediaType.APPLICATION_JSON)
                .body(new ProtectionProgress(answer.progress()));
    }
}
