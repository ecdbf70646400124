package dev.bandlot.platform.access;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The only time that a key is shown.
 *
 * @param id the account's
 * @param oidcSubject after a rotation, the sign-in that still opens the account beside this key
 */
public record IssuedKey(
        UUID id, UUID keyId, String apiKey, @Nullable String oidcSubject) {

    IssuedKey beside(@Nullable String subject) {
        return new IssuedKey(id, keyId, apiKey, subject);
    }

    @Override
    public String toString() {
        return "key " + keyId;
    }
}
