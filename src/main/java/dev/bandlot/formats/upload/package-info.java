/**
 * The parts that all readers of users' files share. {@link UserFile} unpacks a file and detects its {@link FileFormat},
 * {@link TextFile} decodes its text, {@link Numbers} parses its numbers, and {@link Options} holds the user's
 * overrides. A reader returns an {@link Imported}, whose {@link Understanding} says how the file was read.
 */
@NullMarked
package dev.bandlot.formats.upload;

import org.jspecify.annotations.NullMarked;
