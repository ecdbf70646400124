package dev.bandlot.platform.domain;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What a request expects of the resource that it changes, by {@code If-Match} and {@code If-None-Match}. A route takes it
 * as an argument, and its service checks it once it holds the resource's lock.
 *
 * @param oneOf the versions of which the resource must have one; empty if the request names none
 * @param noneOf the versions that it must not have
 */
public record Precondition(Set<String> oneOf, Set<String> noneOf) {

    /** Stands for every version, but not for a resource that is absent. */
    public static final String ANY = "*";

    /** The view is made only if the request expects anything. */
    public void require(Supplier<? extends Versioned> current) {
        requireOfOptional(() -> Optional.of(current.get()));
    }

    /** For a resource that the request may create. */
    public void requireOfOptional(Supplier<Optional<? extends Versioned>> current) {
        if (oneOf.isEmpty() && noneOf.isEmpty()) {
            return;
        }
        Optional<String> version = current.get().map(Versioned::version);
        if ((!oneOf.isEmpty() && !matches(version, oneOf)) || matches(version, noneOf)) {
            throw new ChangedException();
        }
    }

    private static boolean matches(Optional<String> version, Set<String> wanted) {
        return version.filter(found -> wanted.contains(found) || wanted.contains(ANY))
                .isPresent();
    }
}
