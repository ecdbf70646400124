/** Refuses requests that are too large or too frequent, before they cost memory or time. */
@NullMarked
package dev.bandlot.platform.limits;

import org.jspecify.annotations.NullMarked;
