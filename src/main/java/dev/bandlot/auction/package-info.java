/** What decides a round and what comes of it, as plain records, with the rules that make them valid. */
@NullMarked
package dev.bandlot.auction;

import org.jspecify.annotations.NullMarked;
