/**
 * The protection report: what all co-channel rivals together send to the service contours of a published round's winners.
 * {@link ProtectionStudies} works the levels out in the background, and {@link ProtectionReports} shows each caller its part.
 */
@NullMarked
package dev.bandlot.reporting.protection;

import org.jspecify.annotations.NullMarked;
