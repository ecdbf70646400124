/** Refuses requests that are too large or too frequent, before they cost memory or time. */
@NullMarked
package dev.bandlot.limits;

import org.jspecify.annotations.NullMarked;
