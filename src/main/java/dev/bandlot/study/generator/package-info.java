/** Seeded auctions that look like real ones, for demonstrations, benchmarks and tests. */
@NullMarked
package dev.bandlot.study.generator;

import org.jspecify.annotations.NullMarked;
