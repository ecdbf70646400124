package dev.bandlot.verification;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way from one site's final bid to the signed root.
 *
 * @param setAside whether the bid took no part because its site had become an incumbent; known once the round is
 *     published, and not covered by the signature
 */
public record InclusionProof(
        String site,
        String hash,
        int leafIndex,
        List<String> path,
        SignedClosing closing,
        @Nullable Boolean setAside) {}
