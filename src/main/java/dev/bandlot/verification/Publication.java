package dev.bandlot.verification;

import java.util.UUID;

/**
 * What the service signs about a published round, beyond its close.
 *
 * @param hashesDigest the hash of the export's {@link PartHashes}
 */
public record Publication(UUID round, String engineVersion, long workBudget, String hashesDigest, String outcomeHash) {}
