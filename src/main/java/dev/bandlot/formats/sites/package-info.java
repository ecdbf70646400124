/** Reads sites from tables, layers of shapes and CBRS records. */
@NullMarked
package dev.bandlot.formats.sites;

import org.jspecify.annotations.NullMarked;
