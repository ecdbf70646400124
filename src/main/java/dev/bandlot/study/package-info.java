/** Experiments that store nothing: comparing mechanisms, and generating markets to try them on. */
@NullMarked
package dev.bandlot.study;

import org.jspecify.annotations.NullMarked;
