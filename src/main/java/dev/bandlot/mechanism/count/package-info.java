/**
 * Multicolouring: how many channels each site of a graph can have, when all channels are alike. A program with a
 * variable for each site and channel drowns in that symmetry, so these classes work with the counts.
 */
@NullMarked
package dev.bandlot.mechanism.count;

import org.jspecify.annotations.NullMarked;
