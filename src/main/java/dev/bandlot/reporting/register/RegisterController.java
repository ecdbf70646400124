package dev.bandlot.reporting.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.limits.PublicAllowance;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Keyless;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.reporting.map.FeatureWriter;
import dev.bandlot.verification.Hashes;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.ServletWebRequest;

/** No method keeps a whole register in a variable while it sends, or a slow reader would keep an old one on the heap. */
@RestController
@RequestMapping(Api.PUBLIC + "/markets")
@Tag(
        name = "Public register",
        description =
                "A market whose publicRegister is none answers 404, as one that does not exist. Every answer has an ETag.")
class RegisterController {

    /** These describe for OpenAPI what is sent as bytes. */
    record PublicLeasePage(
            List<PublicLease> items,
            @Nullable String next,
            @Nullable List<String> warnings) {}

    record PublicMarketPage(
            List<PublicMarket.Summary> items,
            @Nullable String next,
            @Nullable List<String> warnings) {}

    record RoundPricesPage(
            List<RoundPrices> items,
            @Nullable String next,
            @Nullable List<String> warnings) {}

    record LeaseCollection(String type, List<RegisterFiles.LeaseFeature> features) {}

    private static final Pattern TAKES_GZIP = Pattern.compile("(?i)(^|,)\\s*gzip\\s*(,|$|;\\s*q=(1|0\\.\\d*[1-9]))");
    private static final byte[] PAGE_START = "{\"items\":[".getBytes(UTF_8);

    private final Registers registers;
    private final PublicAllowance allowance;

    RegisterController(Registers registers, PublicAllowance allowance) {
        this.registers = registers;
        this.allowance = allowance;
    }

    @GetMapping
    @Keyless
    @Operation(summary = "List the markets that have a public register")
    @ApiResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = PublicMarketPage.class)))
    void listPublicMarkets(Paging paging, ServletWebRequest exchange) throws IOException {
        sendPage(unlessBusy(registers.list(paging)), exchange);
    }

    @GetMapping("/{market}")
    @Keyless
    @Operation(summary = "Show a public market's channels and their frequencies")
    @ApiResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = PublicMarket.class)))
    void getPublicMarket(@PathVariable UUID market, ServletWebRequest exchange) throws IOException {
        sendJson(StrictJson.toBytes(unlessBusy(registers.of(market)).market()), exchange);
    }

    @GetMapping("/{market}/leases")
    @Keyless
    @Operation(summary = "List the leases of a public market that have not ended")
    @ApiResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = PublicLeasePage.class)))
    void listPublicLeases(@PathVariable UUID market, Paging paging, ServletWebRequest exchange) throws IOException {
        RegisterFiles.Part part = unlessBusy(registers.of(market)).files().page(paging);
        Page<byte[]> page = part.page();
        // The entries are JSON already, so they are set into a page that has none.
        byte[] frame = jsonOf(new Page<>(List.of(), page.next(), page.warnings()));
        long length = frame.length
                + page.items().stream().mapToLong(entry -> entry.length).sum()
                + Math.max(0, page.items().size() - 1);
        send(part.hash(), MediaType.APPLICATION_JSON_VALUE, length, Map.of(), exchange, body -> {
            body.write(PAGE_START);
            for (int i = 0; i < page.items().size(); i++) {
                if (i > 0) {
                    body.write(',');
                }
                body.write(page.items().get(i));
            }
            body.write(frame, PAGE_START.length, frame.length - PAGE_START.length);
        });
    }

    @GetMapping("/{market}/leases.csv")
    @Keyless
    @Operation(summary = "Download a public register as a table")
    @ApiResponse(responseCode = "200", content = @Content(mediaType = "text/csv", schema = @Schema(type = "string")))
    void getPublicLeaseTable(@PathVariable UUID market, ServletWebRequest exchange) throws IOException {
        sendFile(unlessBusy(registers.of(market)).files().table(), "text/csv;charset=UTF-8", exchange);
    }

    @GetMapping("/{market}/leases.geojson")
    @Keyless
    @Operation(
            summary = "Download a public register as a map",
            description = "In an x/y market geometries are null, unless planar=true asks for metres as coordinates.")
    @ApiResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = FeatureWriter.GEOJSON,
                            schema = @Schema(implementation = LeaseCollection.class)))
    void getPublicLeaseMap(
            @PathVariable UUID market, @RequestParam(defaultValue = "false") boolean planar, ServletWebRequest exchange)
            throws IOException {
        sendFile(unlessBusy(registers.of(market)).files().mapFor(planar), FeatureWriter.GEOJSON, exchange);
    }

    @GetMapping("/{market}/availability")
    @Keyless
    @Operation(
            summary = "Show which channels are free at a point or on a lot",
            description = "Give lat and lon, or x and y, or a lot.")
    @ApiResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = Availability.class)))
    void getAvailability(
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable Double lat,
            @RequestParam(required = false) @Nullable Double lon,
            @RequestParam(required = false) @Nullable Double x,
            @RequestParam(required = false) @Nullable Double y,
            @RequestParam(required = false) @Nullable String lot,
            ServletWebRequest exchange)
            throws IOException {
        sendJson(
                StrictJson.toBytes(unlessBusy(registers.search(market, new PlaceQuery(lat, lon, x, y, lot)::askOf))),
                exchange);
    }

    @GetMapping("/{market}/prices")
    @Keyless
    @Operation(
            summary = "List the prices of a channel in a public market's last 100 published rounds",
            description = "404 unless its publicRegister is prices.")
    @ApiResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = RoundPricesPage.class)))
    void listPublicPrices(@PathVariable UUID market, Paging paging, ServletWebRequest exchange) throws IOException {
        sendPage(paging.slice(unlessBusy(registers.of(market)).requirePrices(), prices -> prices), exchange);
    }

    private void sendPage(Page<?> page, ServletWebRequest exchange) throws IOException {
        sendJson(jsonOf(page), exchange);
    }

    private void sendJson(byte[] json, ServletWebRequest exchange) throws IOException {
        send(
                Hashes.hex(Hashes.sha256(json)),
                MediaType.APPLICATION_JSON_VALUE,
                json.length,
                Map.of(),
                exchange,
                body -> body.write(json));
    }

    private void sendFile(PackedFile file, String type, ServletWebRequest exchange) throws IOException {
        responseOf(exchange).setHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        String encodings = exchange.getHeader(HttpHeaders.ACCEPT_ENCODING);
        if (encodings != null && TAKES_GZIP.matcher(encodings).find()) {
            send(
                    file.hash(),
                    type,
                    file.gzip().length,
                    Map.of(HttpHeaders.CONTENT_ENCODING, "gzip"),
                    exchange,
                    body -> body.write(file.gzip()));
        } else {
            send(file.hash(), type, file.length(), Map.of(), exchange, file::unpackTo);
        }
    }

    /** The tag is weak, since a file has the same one whether or not it is packed. */
    private void send(
            String hash,
            String type,
            long length,
            Map<String, String> headers,
            ServletWebRequest exchange,
            PackedFile.Content content)
            throws IOException {
        if (exchange.checkNotModified("W/\"" + hash + '"')) {
            return;
        }
        boolean hasBody = !exchange.getHttpMethod().equals(HttpMethod.HEAD);
        allowance.spendBytes(exchange.getRequest(), hasBody ? length : 0);
        HttpServletResponse response = responseOf(exchange);
        headers.forEach(response::setHeader);
        response.setContentType(type);
        response.setContentLengthLong(length);
        if (hasBody) {
            content.writeTo(response.getOutputStream());
        }
    }

    private static byte[] jsonOf(Page<?> page) {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        StrictJson.writeObject(page.fields(), json);
        return json.toByteArray();
    }

    private static HttpServletResponse responseOf(ServletWebRequest exchange) {
        return Objects.requireNonNull(exchange.getResponse());
    }

    private static <T> T unlessBusy(Optional<T> answer) {
        return answer.orElseThrow(() -> new Refusal(
                HttpStatus.TOO_MANY_REQUESTS,
                "The public register has used up its share of this service just now. Ask again soon."));
    }
}
