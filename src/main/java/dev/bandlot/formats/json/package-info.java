/** Strict JSON: binds any record, names every fault by its field, and writes equal values as equal bytes. */
@NullMarked
package dev.bandlot.formats.json;

import org.jspecify.annotations.NullMarked;
