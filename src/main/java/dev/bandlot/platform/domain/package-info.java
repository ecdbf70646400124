/**
 * What the service's rules share, with no HTTP in it: who is asking, pages of lists, warnings and notices, and the
 * exceptions by which a rule says no. {@code ErrorAnswers} gives each of those its status.
 */
@NullMarked
package dev.bandlot.platform.domain;

import org.jspecify.annotations.NullMarked;
