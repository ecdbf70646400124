/** Commitments, receipts, Merkle proofs and audit exports, and their checks, with no framework. */
@NullMarked
package dev.bandlot.verification;

import org.jspecify.annotations.NullMarked;
