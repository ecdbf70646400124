/** What the service stands on. Nothing here knows what a market or a round is. */
@NullMarked
package dev.bandlot.platform;

import org.jspecify.annotations.NullMarked;
