package dev.bandlot.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.TemplateCommand;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the chart renders for a release named "trial". */
record Manifests(List<JsonNode> objects) {
    static final Helm CHART = new Helm(Path.of("helm").toAbsolutePath());

    static final Path AWKWARD_VALUES = Path.of("src/test/resources/helm/awkward-values.yaml");

    static Manifests render(Path valuesFile) {
        return new Manifests(parseYaml(CHART.template()
                .withName("trial")
                .withValuesFile(valuesFile.toAbsolutePath())
                .call()));
    }

    static Manifests render(Map<String, String> values) {
        TemplateCommand template = CHART.template().withName("trial");
        template.set("database.url", "jdbc:postgresql://postgres:5432/bandlot");
        values.forEach(template::set);
        return new Manifests(parseYaml(template.call()));
    }

    static List<JsonNode> parseYaml(String text) {
        List<JsonNode> documents = new ArrayList<>();
        for (Object document : new Yaml().loadAll(text)) {
            if (document != null) {
                documents.add(JsonMapper.shared().valueToTree(document));
            }
        }
        return documents;
    }

    List<String> kinds() {
        return objects.stream().map(object -> object.get("kind").asString()).toList();
    }

    JsonNode require(String kind, String name) {
        return objects.stream()
                .filter(object -> object.get("kind").asString().equals(kind)
                        && object.at("/metadata/name").asString().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The chart has no " + kind + " named " + name));
    }

    JsonNode pod(String component) {
        return require("Deployment", "trial-bandlot-" + component).at("/spec/template");
    }

    JsonNode container(String component) {
        return pod(component).at("/spec/containers/0");
    }

    /** With references to the Secret followed, as the kubelet does. */
    Map<String, String> environment(String component) {
        Map<String, String> variables = new HashMap<>();
        for (JsonNode variable : container(component).get("env")) {
            JsonNode reference = variable.at("/valueFrom/secretKeyRef");
            assertThat(variable.path("value").isString()).as(variable::toString).isEqualTo(reference.isMissingNode());
            String name = variable.get("name").asString();
            assertThat(variables).doesNotContainKey(name);
            String value = reference.isMissingNode() ? variable.get("value").asString() : secret(reference);
            if (value != null) {
                variables.put(name, value);
            }
        }
        return variables;
    }

    private String secret(JsonNode reference) {
        JsonNode data = require("Secret", reference.get("name").asString()).get("data");
        String key = reference.get("key").asString();
        if (!data.has(key) && reference.path("optional").asBoolean(false)) {
            return null;
        }
        String encoded = data.required(key).asString();
        return new String(Base64.getDecoder().decode(encoded), UTF_8);
    }
}
