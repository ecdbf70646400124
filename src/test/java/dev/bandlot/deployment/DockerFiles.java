package dev.bandlot.deployment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the Dockerfile and the compose file, for tests that run where no Docker engine does. */
final class DockerFiles {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(\\w+):[-?][^}]*}");

    private DockerFiles() {}

    /** What follows the first line of the Dockerfile that starts with these words. */
    static String instruction(String start) {
        return read("Dockerfile")
                .lines()
                .filter(line -> line.startsWith(start + " "))
                .map(line -> line.substring(start.length() + 1))
                .findFirst()
                .orElseThrow();
    }

    /** The command that an instruction gives as a JSON array. */
    static List<String> command(String start) {
        String line = instruction(start);
        return List.of(JsonMapper.shared().readValue(line.substring(line.indexOf('[')), String[].class));
    }

    static JsonNode service(String name) {
        return Manifests.parseYaml(read("docker-compose.yml")).get(0).at("/services/" + name);
    }

    /** A service's variables, given the content of the .env file. */
    static Map<String, String> environment(String service, Map<String, String> dotEnv) {
        Map<String, String> variables = new HashMap<>();
        service(service)
                .get("environment")
                .forEachEntry((name, value) -> variables.put(
                        name,
                        PLACEHOLDER
                                .matcher(value.asString())
                                .replaceAll(match -> dotEnv.getOrDefault(match.group(1), ""))));
        return variables;
    }

    private static String read(String file) {
        try {
            return Files.readString(Path.of(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
