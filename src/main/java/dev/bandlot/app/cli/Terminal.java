package dev.bandlot.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.convert.Conversion;
import dev.bandlot.formats.json.StrictJson;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;

/** A command's three streams. Results go to {@code out} as UTF-8, and everything else to {@code err}. */
public record Terminal(InputStream in, OutputStream out, PrintWriter err) {
    /** Unlike {@code System.out}, this reports a failed write, so that a full disk cannot pass for success. */
    public static Terminal system() {
        return new Terminal(
                System.in,
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
                new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true));
    }

    public void println(String text) {
        try {
            out.write((text + "\n").getBytes(UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void printJson(Object value) {
        StrictJson.write(value, out);
        println("");
    }

    /** Reads the named file, or standard input for {@code -}. One that cannot be read is bad input. */
    public <T> T read(String file, Function<InputStream, T> reader) {
        try (InputStream source = file.equals("-") ? null : Files.newInputStream(Path.of(file))) {
            return reader.apply(source == null ? in : source);
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new InvalidInputException("", "no such file");
        } catch (AccessDeniedException e) {
            throw new InvalidInputException("", "permission denied");
        } catch (IOException e) {
            throw new InvalidInputException("", "cannot be read: " + e.getMessage());
        } catch (UncheckedIOException e) {
            throw new InvalidInputException(
                    "",
                    "cannot be read: " + Objects.requireNonNull(e.getCause()).getMessage());
        }
    }

    /** The same, with the file's name before each fault's place. */
    <T> T readNamed(String file, Function<InputStream, T> reader) {
        return Conversion.within(nameOf(file), () -> read(file, reader));
    }

    /** Prints each fault on its own line, and returns the exit code for bad input. */
    public int refuse(String file, InvalidInputException refusal) {
        refusal.problems().forEach(problem -> err.println(nameOf(file) + ": " + problem));
        return Commands.BAD_INPUT;
    }

    /** Replaces control characters, so that a doctored file cannot redraw the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    static String nameOf(String file) {
        return file.equals("-") ? "standard input" : file;
    }
}
