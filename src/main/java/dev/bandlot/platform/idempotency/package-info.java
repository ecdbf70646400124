/** Makes a POST that is sent again with the same Idempotency-Key take effect once. */
@NullMarked
package dev.bandlot.platform.idempotency;

import org.jspecify.annotations.NullMarked;
