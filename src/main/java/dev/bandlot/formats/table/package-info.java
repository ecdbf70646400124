/** CSV as people really save it: finding the separator, the header and the columns, and writing it safely. */
@NullMarked
package dev.bandlot.formats.table;

import org.jspecify.annotations.NullMarked;
