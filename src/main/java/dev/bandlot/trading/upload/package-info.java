/** Takes sites and bids as the files that brokers already have, on the routes that otherwise take JSON. */
@NullMarked
package dev.bandlot.trading.upload;

import org.jspecify.annotations.NullMarked;
