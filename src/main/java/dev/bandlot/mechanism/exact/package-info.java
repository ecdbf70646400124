/** Exact winner determination, for VCG. */
@NullMarked
package dev.bandlot.mechanism.exact;

import org.jspecify.annotations.NullMarked;
