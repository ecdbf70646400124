/** The regulator's figures on published rounds, and the comparison of mechanisms. */
@NullMarked
package dev.bandlot.reporting.report;

import org.jspecify.annotations.NullMarked;
