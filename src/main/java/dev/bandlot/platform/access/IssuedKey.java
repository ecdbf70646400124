package dev.bandlot.platform.access;

import java.util.UUID;

/**
 * The only time that a key is shown.
 *
 * @param id the account's
 */
public record IssuedKey(UUID id, UUID keyId, String apiKey) {

    @Override
    public String toString() {
        return "key " + keyId;
    }
}
