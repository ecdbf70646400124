package dev.bandlot.verification;

import java.util.List;

/** The way from one site's final bid to the signed root. */
public record InclusionProof(String site, String hash, int leafIndex, List<String> path, SignedClosing closing) {}
