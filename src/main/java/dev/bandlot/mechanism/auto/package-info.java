/** The mechanism {@code auto}: exact VCG for brokers over whole components, or over a few fenced cuts of them. */
@NullMarked
package dev.bandlot.mechanism.auto;

import org.jspecify.annotations.NullMarked;
