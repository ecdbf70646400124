/** The ways in which a rule of the service says no. They know nothing of HTTP; {@code ErrorAnswers} gives each its status. */
@NullMarked
package dev.bandlot.platform.domain;

import org.jspecify.annotations.NullMarked;
