package dev.bandlot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.app.cli.Commands;
import dev.bandlot.app.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** What {@code bandlot verify} made of a file that it read from standard input. */
public record Verification(int exitCode, String output) {

    public static Verification of(String file, String... options) {
        return of(file.getBytes(UTF_8), options);
    }

    public static Verification of(byte[] file, String... options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int exitCode = Commands.run(
                Stream.concat(Stream.of("verify", "-"), Stream.of(options)).toArray(String[]::new),
                new Terminal(new ByteArrayInputStream(file), out, new PrintWriter(err)));
        return new Verification(exitCode, out.toString(UTF_8) + err);
    }

    public Verification expect(int code, String... phrases) {
        assertThat(exitCode).as(output).isEqualTo(code);
        assertThat(output).contains(phrases);
        return this;
    }
}
