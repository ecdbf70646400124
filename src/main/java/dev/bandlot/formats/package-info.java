/** Files in and out: the auction and its outcome here, the codecs in {@code json}, and beside them the readers of users' files. */
@NullMarked
package dev.bandlot.formats;

import org.jspecify.annotations.NullMarked;
