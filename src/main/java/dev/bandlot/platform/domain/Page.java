package dev.bandlot.platform.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list.
 *
 * @param next the URL of the following part, or null at the end
 * @param warnings of filters that the list does not have
 */
public record Page<T>(
        List<T> items, @Nullable String next, @Nullable List<String> warnings) {}
