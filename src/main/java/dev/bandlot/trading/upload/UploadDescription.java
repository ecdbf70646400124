package dev.bandlot.trading.upload;

import dev.bandlot.formats.bids.BidCsv;
import dev.bandlot.formats.sites.SiteFiles;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Names;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Adds the files, and their options, to the OpenAPI operations of the JSON routes. */
@Component
class UploadDescription implements OpenApiCustomizer {
    @Override
    public void customise(OpenAPI api) {
        Operation sites = describe(
                api, UploadController.SITES, SiteFiles.CSV_OPTIONS, UploadController.CSV, UploadController.GEOJSON);
        sites.addParametersItem(new QueryParameter()
                .name("rangeMeters")
                .description("For a file: stands in for a missing range")
                .schema(new NumberSchema()));
        sites.addParametersItem(new QueryParameter()
                .name("format")
                .description("Reads the body as this kind of file, whatever its Content-Type")
                .schema(new StringSchema()
                        ._enum(Arrays.stream(UploadController.SiteFormat.values())
                                .map(Names::of)
                                .toList())));
        describe(api, UploadController.BIDS, BidCsv.OPTIONS, UploadController.CSV);
        describe(api, UploadController.STANDING_BIDS, BidCsv.OPTIONS, UploadController.CSV);
    }

    private static Operation describe(OpenAPI api, String path, List<String> options, String... types) {
        Operation operation =
                Objects.requireNonNull(api.getPaths().get(Api.V1 + path)).getPost();
        for (String type : types) {
            operation.getRequestBody().getContent().addMediaType(type, new MediaType().schema(new BinarySchema()));
        }
        return operation.description(operation.getDescription() + "A CSV file takes these options in the query: "
                + String.join(", ", options) + ".");
    }
}
