package dev.bandlot.platform.access;

import dev.bandlot.platform.access.ApiKey.KeyView;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Everything that can act as an account just now.
 *
 * @param keys those that still work
 * @param oidcSubject whose tokens work
 * @param currentKeyId the key that asked; null for a token
 */
record WaysIn(
        List<KeyView> keys,
        @Nullable String oidcSubject,
        @Nullable UUID currentKeyId) {}
