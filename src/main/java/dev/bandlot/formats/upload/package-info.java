/** What every reader of a user's file needs: its options, its unpacked bytes, its text and its numbers. */
@NullMarked
package dev.bandlot.formats.upload;

import org.jspecify.annotations.NullMarked;
