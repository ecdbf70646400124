package dev.bandlot.trading.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.UserFile;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;

/** A file in a request's body, with the options for its reader from the query. */
public final class Upload {
    /**
     * A {@code consumes} condition that excludes forms, whose body Tomcat reads as parameters. curl sends that type by
     * default.
     */
    public static final String NOT_A_FORM = "!" + MediaType.APPLICATION_FORM_URLENCODED_VALUE;

    private static final Pattern ITEM = Pattern.compile("\\[(\\d+)].*");

    private final HttpServletRequest request;

    public Upload(HttpServletRequest request) {
        this.request = request;
    }

    /** The raw body. The readers detect its compression and its encoding themselves. */
    public byte[] bytes() {
        try {
            return Archive.bytesOf(request.getInputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The query's parameters but for those that the route takes itself. The reader refuses any that it does not know. */
    public Map<String, String> options() {
        Map<String, String> options = new HashMap<>();
        request.getParameterMap().forEach((name, values) -> {
            if (values.length > 1) {
                throw new InvalidInputException(name, "is given more than once");
            }
            options.put(name, values[0]);
        });
        if (request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod route) {
            Stream.of(route.getMethod().getParameters())
                    .filter(parameter -> parameter.isAnnotationPresent(RequestParam.class))
                    .forEach(parameter -> options.remove(parameter.getName()));
        }
        // Clients declare UTF-8 and Latin-1 by default, whatever the file holds, so only another charset is believed.
        Charset declared = type().getCharset();
        if (declared != null && !declared.equals(UTF_8) && !declared.equals(StandardCharsets.ISO_8859_1)) {
            options.putIfAbsent(
                    "encoding",
                    Objects.requireNonNull(type().getParameter("charset")).replace("\"", ""));
        }
        return options;
    }

    /**
     * Whether the body is an array of the route's own records, and no file. GeoJSON is often sent as plain JSON too, and is
     * an object. A file's options are refused beside an array.
     *
     * @param ofWhat for that refusal, as in "lots, which takes mode"
     */
    public boolean isJsonArray(byte[] content, String ofWhat) {
        Map<String, String> options = options();
        if (options.containsKey("format") || !type().equalsTypeAndSubtype(MediaType.APPLICATION_JSON)) {
            return false;
        }
        byte[] text = UserFile.open(content, Map.of()).bytes();
        if (IntStream.range(0, text.length)
                        .map(i -> text[i])
                        .filter(sign -> sign > ' ')
                        .findFirst()
                        .orElse('[')
                != '[') {
            return false;
        }
        Problems problems = new Problems();
        // JSON states its own encoding, so a declared one is ignored.
        options.keySet().stream()
                .filter(name -> !name.equals("encoding"))
                .sorted()
                .forEach(name -> problems.add(name, "is not an option of an array of " + ofWhat));
        problems.throwIfAny();
        return true;
    }

    MediaType type() {
        try {
            return MediaType.parseMediaType(
                    Objects.requireNonNullElse(request.getContentType(), MediaType.APPLICATION_OCTET_STREAM_VALUE));
        } catch (InvalidMediaTypeException e) {
            throw new Refusal(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE, "The Content-Type is malformed, or names an unknown charset.");
        }
    }

    /**
     * Runs an action whose errors name items by index, and replaces each index with the item's location in the file.
     */
    public static <T> T withPlacesOf(Imported<?> file, Supplier<T> action) {
        try {
            return action.get();
        } catch (InvalidInputException invalid) {
            throw placed(invalid.problems(), file);
        } catch (ConflictException conflict) {
            throw conflict.problems().isEmpty() ? conflict : new ConflictException(placed(conflict.problems(), file));
        }
    }

    private static InvalidInputException placed(List<Problem> problems, Imported<?> file) {
        return new InvalidInputException(problems.stream()
                .map(problem -> {
                    Matcher item = ITEM.matcher(problem.field());
                    return item.matches() ? problem.at(file.places().get(Integer.parseInt(item.group(1)))) : problem;
                })
                .toList());
    }
}
