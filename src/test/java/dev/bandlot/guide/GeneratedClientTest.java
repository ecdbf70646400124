package dev.bandlot.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.Shell;
import dev.bandlot.testing.TestService;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generates a Java client from the served OpenAPI document, compiles a round against it, and plays that round. */
class GeneratedClientTest {
    private static final Path GENERATOR =
            Path.of("target", "tools", "openapi-generator-cli.jar").toAbsolutePath();
    private static final Path ROUND = Path.of("src", "test", "resources", "client", "PlayRound.java");

    @Test
    void aGeneratedClientCompletesARound(@TempDir Path folder) throws Exception {
        TestService service = TestService.shared();
        Files.writeString(
                folder.resolve("api.json"),
                service.regulator()
                        .get(service.address() + "/v3/api-docs")
                        .expect(200)
                        .body());
        Shell.run(
                folder,
                "java " + ServiceProcess.QUICK_START + " -jar '" + GENERATOR
                        + "' generate -i api.json -g java --library native -o ."
                        + " -p openApiNullable=false,useJakartaEe=true,supportUrlQuery=false"
                        + " --global-property apis,models,supportingFiles,apiDocs=false,modelDocs=false,apiTests=false,modelTests=false");
        Path classes = Files.createDirectory(folder.resolve("classes"));
        ByteArrayOutputStream faults = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        faults,
                        faults,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-d",
                        classes.toString(),
                        "-sourcepath",
                        folder.resolve("src/main/java").toString(),
                        ROUND.toString());

        assertThat(status).as(faults::toString).isZero();
        try (URLClassLoader client = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Object result = client.loadClass("PlayRound")
                    .getMethod("play", String.class, String.class)
                    .invoke(null, service.address(), TestService.REGULATOR_KEY);
            assertThat(result)
                    .isEqualTo(
                            "high won [1] for 300 with probability 1.0; welfare 500; events [opened, closed, published]");
        }
    }
}
