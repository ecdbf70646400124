/** Keeps the keys that encrypt what is stored and sign what is promised. */
@NullMarked
package dev.bandlot.platform.vault;

import org.jspecify.annotations.NullMarked;
