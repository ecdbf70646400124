package dev.bandlot.verification;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way from one site's final bid to the signed root.
 *
 * @param setAside whether the bid took no part because its site had become an incumbent; known once the round is
 *     published, and not covered by the signature
 * @param dropped why the bid lies under no root, if so; the index is then -1, and the path empty
 */
public record InclusionProof(
        String site,
        String hash,
        int leafIndex,
        List<String> path,
        SignedClosing closing,
        @Nullable Boolean setAside,
        @Nullable SignedDrop dropped) {

    public static InclusionProof ofDropped(SignedDrop drop, SignedClosing closing) {
        return new InclusionProof(drop.statement().site(), drop.statement().hash(), -1, List.of(), closing, null, drop);
    }
}
