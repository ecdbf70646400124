package dev.bandlot.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.platform.web.Api;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Holds the table of routes in docs/api.md to the OpenAPI document: the same routes, each once, for the same roles. */
class RouteTableTest {

    /** As in {@code | `GET`, `PUT /a/b` | regulator, observer | ...}. */
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([A-Z`, ]+) (/[^`]*)` \\| ([^|]+) \\|");

    private static final Pattern ROLES = Pattern.compile("For (?:the roles? )?([a-z, ]+)\\.");

    @Test
    void theTableListsEveryRouteWithItsRoles() throws IOException {
        assertThat(documented()).containsExactlyInAnyOrderElementsOf(served());
    }

    private static List<String> documented() throws IOException {
        String section = Files.readString(Path.of("docs/api.md")).split("(?m)^## Routes$", -1)[1];
        return ROW.matcher(section)
                .results()
                .flatMap(row -> Stream.of(row.group(1).split("[`, ]+"))
                        .map(method -> method + " " + Api.V1 + row.group(2) + " for "
                                + row.group(3).replace("its broker", "broker")))
                .toList();
    }

    private static List<String> served() {
        TestService service = TestService.shared();
        JsonNode api = service.regulator()
                .get(service.address() + "/v3/api-docs")
                .expect(200)
                .json();
        List<String> routes = new ArrayList<>();
        api.required("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, route) -> {
                    String roles = ROLES.matcher(route.required("description").asString())
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group(1);
                    routes.add(method.toUpperCase(Locale.ROOT) + " " + path + " for " + roles.replace(" and ", ", "));
                }));
        return routes;
    }
}
