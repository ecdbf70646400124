/** Where each row of a table lies: from angles, from x and y, from one cell, or from its feature's shape. */
@NullMarked
package dev.bandlot.formats.places;

import org.jspecify.annotations.NullMarked;
