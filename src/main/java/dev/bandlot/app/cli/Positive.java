package dev.bandlot.app.cli;

import picocli.CommandLine;

/** An option's value that must be a whole number from 1. */
final class Positive implements CommandLine.ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
        if (!text.matches("[1-9]\\d{0,17}")) {
            throw new CommandLine.TypeConversionException("must be a whole number from 1");
        }
        return Long.valueOf(text);
    }
}
