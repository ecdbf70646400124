/** The regulator's figures on published rounds, and the comparison of mechanisms. */
@NullMarked
package dev.bandlot.report;

import org.jspecify.annotations.NullMarked;
