/** Hands out what `bandlot verify` checks: the signed close, Merkle proofs and audit exports. */
@NullMarked
package dev.bandlot.reporting.proof;

import org.jspecify.annotations.NullMarked;
