package dev.bandlot.trading.upload;

import dev.bandlot.formats.bids.BidFiles;
import dev.bandlot.formats.licences.LicenceFiles;
import dev.bandlot.formats.sites.LotFiles;
import dev.bandlot.formats.sites.SiteFiles;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.zones.ZoneFiles;
import dev.bandlot.platform.web.Api;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Adds the files, and their options, to the OpenAPI operations that take them. */
@Component
class UploadDescription implements OpenApiCustomizer {
    private static final String LOTS = "/markets/{market}/lots";
    private static final String LEASES = "/markets/{market}/leases";
    private static final String ZONES = "/markets/{market}/zones";

    @Override
    public void customise(OpenAPI api) {
        List<FileFormat> all = List.of(FileFormat.values());
        String[] types = {
            UploadController.CSV,
            UploadController.XLSX,
            UploadController.GEOJSON,
            UploadController.KML,
            UploadController.ZIP
        };
        describe(api, UploadController.SITES, all, SiteFiles::optionsFor, types)
                .addParametersItem(new QueryParameter()
                        .name("rangeMeters")
                        .description("For a file: stands in for a missing range")
                        .schema(new NumberSchema()))
                .addParametersItem(new QueryParameter()
                        .name("format")
                        .description("Reads the body as this kind of file; without it, the content tells")
                        .schema(new StringSchema()
                                ._enum(all.stream().map(FileFormat::label).toList())));
        describe(api, ZONES, all, ZoneFiles::optionsFor, types);
        describe(api, LOTS, all, LotFiles::optionsFor, types);
        List<FileFormat> tables = all.stream().filter(FileFormat::isTable).toList();
        describe(
                api,
                LEASES,
                tables,
                format -> LicenceFiles.optionsFor(format, true),
                UploadController.CSV,
                UploadController.XLSX);
        for (String path : List.of(UploadController.BIDS, UploadController.STANDING_BIDS)) {
            describe(api, path, tables, BidFiles::optionsFor, UploadController.CSV, UploadController.XLSX);
        }
    }

    private static Operation describe(
            OpenAPI api,
            String path,
            List<FileFormat> formats,
            Function<FileFormat, List<String>> optionsFor,
            String... types) {
        Operation operation =
                Objects.requireNonNull(api.getPaths().get(Api.V1 + path)).getPost();
        for (String type : types) {
            operation.getRequestBody().getContent().putIfAbsent(type, new MediaType().schema(new BinarySchema()));
        }
        String options = formats.stream()
                .flatMap(format -> optionsFor.apply(format).stream())
                .distinct()
                .collect(Collectors.joining(", "));
        // The options are listed in the description, since declaring each as a parameter would
        // change the signature of a generated client's method.
        return operation.description(operation.getDescription().strip()
                + " A file takes those of these options in the query that suit its format: " + options + ".");
    }
}
