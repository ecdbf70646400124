/** Any file as rows under titles: finding the header, the columns and their units; and writing CSV safely. */
@NullMarked
package dev.bandlot.formats.table;

import org.jspecify.annotations.NullMarked;
